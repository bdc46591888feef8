package dev.powerconf.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A folder that stands for the working directory of a call, which a running JVM cannot change. */
record Scratch(Path folder) {
    /** The options whose next argument is a value that names no file. */
    private static final Set<String> VALUE_OPTIONS = Set.of(
            "--set",
            "--index",
            "--shard",
            "--limit",
            "--type",
            "-j",
            "--jobs",
            "-n",
            "--node",
            "-f",
            "--format",
            "--units",
            "--tag",
            "--sensitivity");

    private static final Map<String, Integer> FILE_ARGUMENTS = Map.of("eval", 0, "units", 0, "explain", 1, "report", 2);
    private static final Pattern SHELL_WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    static List<String> words(String commandLine) {
        return SHELL_WORD
                .matcher(commandLine)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .toList();
    }

    /** Runs the command in this JVM, with its files in the folder. Messages name them as if it had run there. */
    Call call(List<String> words) throws IOException {
        String prefix = folder + File.separator;
        // The output - is the JVM's own standard output, so a file stands in for it.
        Path printed = folder.resolve("printed");
        List<String> arguments = new ArrayList<>(words);
        int files = FILE_ARGUMENTS.getOrDefault(words.get(0), Integer.MAX_VALUE);
        for (int i = 1; i < words.size(); i++) {
            boolean isValue = VALUE_OPTIONS.contains(words.get(i - 1));
            if (words.get(i).equals("-") && files > 0) {
                arguments.set(i, printed.toString());
            } else if (!words.get(i).startsWith("-") && !isValue && files-- > 0) {
                // Joined as text, a name keeps its final slash.
                arguments.set(i, Path.of(words.get(i)).isAbsolute() ? words.get(i) : prefix + words.get(i));
            }
        }
        Call call = Call.of(arguments.toArray(String[]::new));
        String out = Files.exists(printed) ? Files.readString(printed) : call.out();
        return new Call(call.status(), out.replace(prefix, ""), call.err().replace(prefix, ""));
    }

    Path write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }
}
