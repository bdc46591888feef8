package dev.powerconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the cases in {@code exports}, which name folders and also ask for parts of the output. */
class ExportCasesTest {
    private static final Set<String> VALUE_OPTIONS = Set.of("-f", "--units", "--index");

    @TempDir
    Path folders;

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : List.of("exports.yml", "options.yml")) {
            Path file = ConformanceCase.RESOURCES.resolve("exports").resolve(name);
            List<Map<?, ?>> cases = StrictYaml.reader().load(Files.readString(file));
            for (int i = 0; i < cases.size(); i++) {
                Map<?, ?> keys = cases.get(i);
                ConformanceCase.tests(file, folders, (scratch, words) -> judged(keys, call(scratch, words)))
                        .skip(i)
                        .findFirst()
                        .ifPresent(tests::add);
            }
        }
        return tests;
    }

    /** Names are joined as text, which keeps a final slash. The command prints only to the real standard output. */
    private static Call call(Scratch scratch, List<String> words) throws IOException {
        Path printed = scratch.folder().resolve("printed");
        List<String> arguments = new ArrayList<>(words);
        for (int i = 1; i < words.size(); i++) {
            if (words.get(i).equals("-")) {
                arguments.set(i, printed.toString());
            } else if (!words.get(i).startsWith("-") && !VALUE_OPTIONS.contains(words.get(i - 1))) {
                arguments.set(i, scratch.folder() + "/" + words.get(i));
            }
        }
        Call call = Call.of(arguments.toArray(String[]::new));
        return new Call(
                call.status(),
                Files.exists(printed) ? Files.readString(printed) : "",
                call.err().replace(scratch.folder() + "/", ""));
    }

    private static Call judged(Map<?, ?> keys, Call call) {
        if (keys.get("prints") instanceof List<?> parts) {
            parts.forEach(part -> assertThat(call.out()).contains((String) part));
        }
        if (!keys.containsKey("warning") && !keys.containsKey("error")) {
            assertThat(call.err()).isEmpty();
        }
        return call;
    }
}
