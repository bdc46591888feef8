package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.internal.functions.Library;
import dev.powerconf.internal.functions.Methods;
import dev.powerconf.internal.numbers.Num;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the manual to the product. A row of a table headed {@code Expression | Result} is evaluated, and a YAML block
 * that is followed by the word "gives" and another block is loaded.
 */
class LanguageManualTest {
    private static final Loader LOADER = Powerconf.loader().onWarning(warning -> {});
    private static final Pattern EXAMPLE = Pattern.compile("```yaml\n([^`]*)```\n\ngives\n\n```\\w+\n([^`]*)```");

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("../docs", name));
    }

    /** The cells of the rows of each table with this header, without the marks of code. */
    private static List<List<String>> rows(String page, String header) {
        return Pattern.compile("(?m)^" + Pattern.quote(header) + ".*\n.*\n((?:\\|.*\n)+)")
                .matcher(page)
                .results()
                .flatMap(table -> table.group(1).lines())
                .map(row -> Stream.of(row.substring(1).split("(?<!\\\\)\\|"))
                        .map(cell -> cell.replace("`", "").replace("\\|", "|").strip())
                        .toList())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"language.md", "units.md"})
    void expressionsGiveTheirResults(String name) throws IOException {
        assertThat(rows(page(name), "| Expression | Result |")).isNotEmpty().allSatisfy(row -> {
            if (row.get(1).startsWith("error: ")) {
                assertThatThrownBy(() -> LOADER.evaluate(row.get(0)))
                        .hasMessageContaining(
                                row.get(1).replaceAll("error: |…", "").strip());
            } else {
                assertThat(LOADER.evaluate(row.get(0))).isEqualTo(row.get(1));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"language.md", "units.md"})
    void filesGiveTheirInstancesOrTheirReport(String name) throws IOException {
        assertThat(EXAMPLE.matcher(page(name)).results())
                .isNotEmpty()
                .allSatisfy(example -> assertThat(print(example.group(1))).isEqualTo(example.group(2)));
    }

    private static String print(String yaml) {
        try {
            Sweep sweep = LOADER.strict().loadText(yaml);
            sweep.check();
            return sweep.stream().map(instance -> instance.tree().toYaml()).collect(Collectors.joining("---\n"));
        } catch (ConfigException refused) {
            return refused.getMessage().replace("<text>", "config.yml") + "\n";
        }
    }

    @Test
    void eachSlipDrawsItsWarning() throws IOException {
        assertThat(rows(page("warnings.md"), "| File | Write |"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(print(row.get(0).replace(" ⏎ ", "\n")))
                        .containsOnlyOnce(": error: ")
                        .contains(row.get(1)));
    }

    @Test
    void listsEveryFunction() throws IOException {
        assertThat(rows(page("language.md"), "| Prefix | Names |").stream()
                        .flatMap(row -> Stream.of(row.get(1).split(" "))
                                .map(name -> row.get(0).replace("none", "") + name)))
                .containsExactlyInAnyOrderElementsOf(Library.names());
    }

    @Test
    void listsEveryMethod() throws IOException {
        assertThat(rows(page("language.md"), "| Of | Methods |").stream()
                        .flatMap(row -> Stream.of(row.get(1).split(" ")))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Methods.names());
    }

    @Test
    void statesEveryLimit() throws IOException {
        assertThat(rows(page("language.md"), "| Setting | Default |").stream()
                        .map(row -> row.get(0) + "=" + row.get(1).replace(",", "")))
                .containsExactlyElementsOf(Stream.of(Limit.values())
                        .map(limit -> limit.setting() + "=" + limit.defaultValue())
                        .toList());
        assertThat(page("language.md")).contains(Num.EXACT_BITS + " bits");
    }
}
