package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes tables with titles, second blocks, rules and odd labels, and holds the reader to account for every row. */
class TablePropertiesTest {
    private static final int FILES = 1500;
    private static final Pattern RANGE = Pattern.compile("lines? (\\d+)(?: to (\\d+))?");
    private static final List<String> NAMES =
            List.of("depth", "load", "speed", "rho", "sample", "site", "grade", "mass", "phase", "flow");
    private static final List<String> LABELS = List.of(
            "steel",
            "NO",
            "1E3",
            "007",
            "1UBQ",
            "A12",
            "pending",
            "Total",
            "s",
            "2024-01-05",
            "Al 6061",
            "carbon steel");
    private static final List<List<String>> TITLES = List.of(
            List.of(),
            List.of("Tensile test"),
            List.of("Rod 4, heated", ""),
            List.of("# exported"),
            List.of("Operator|Bob", "Gain|10", "Offset|0.5"),
            List.of("=====", "Report", "=====", ""));

    @TempDir
    Path folder;

    /** The lines of a block from its header on, and the line of each row by the number in its last cell. */
    private record Block(int header, int until, Map<Long, Integer> rows) {}

    private static final class Sheet {
        final Random random;
        final String separator;
        final List<String> lines = new ArrayList<>();

        Sheet(long seed) {
            random = new Random(seed);
            separator = pick(List.of(",", ",", ";", "\t", "  "));
            pick(TITLES).forEach(title -> lines.add(title.replace("|", separator)));
        }

        <T> T pick(List<T> options) {
            return options.get(random.nextInt(options.size()));
        }

        /**
         * Two columns that start with words and have no units cannot be told from settings, so those always have units.
         */
        Block block() {
            int width = 2 + random.nextInt(3);
            boolean hasLabels = random.nextBoolean();
            boolean hasUnits = random.nextBoolean() || (width == 2 && hasLabels);
            List<String> names = new ArrayList<>(NAMES);
            Collections.shuffle(names, random);
            lines.add(String.join(separator, names.subList(0, width)) + (hasUnits ? " [mm]" : ""));
            int header = lines.size();
            if (random.nextInt(4) == 0) {
                lines.add(
                        random.nextBoolean()
                                ? "-".repeat(12)
                                : String.join(
                                        separator, Collections.nCopies(width, pick(List.of("---", "====", "___")))));
            }
            Map<Long, Integer> rows = new LinkedHashMap<>();
            for (int left = 1 + random.nextInt(pick(List.of(3, 30))); left > 0; left--) {
                List<String> cells = new ArrayList<>();
                while (cells.size() < width - 1) {
                    cells.add(
                            cells.isEmpty() && hasLabels
                                    ? label(rows.size())
                                    : random.nextInt(50) + (random.nextBoolean() ? ".5" : ""));
                }
                long mark = 70_000 + lines.size();
                lines.add(String.join(separator, cells) + separator + mark);
                rows.put(mark, lines.size());
            }
            return new Block(header, lines.size(), rows);
        }

        /** A code comes first, which makes the column one of words. */
        private String label(int row) {
            String label = row == 0 ? "B7" : pick(LABELS);
            return label.contains(" ") && separator.isBlank() ? '"' + label + '"' : label;
        }
    }

    /** The marks of the rows that an include gives, or null if it is refused. */
    private static @Nullable List<Long> marks(String include, List<Problem> messages) {
        try {
            ConfigTree table = Powerconf.loader()
                    .onWarning(messages::add)
                    .loadText("t: {'@include': " + include + "}")
                    .get(0)
                    .tree()
                    .at("t");
            return table.children().stream()
                    .map(row -> Math.round(row.children()
                            .get(row.children().size() - 1)
                            .getMeasure(".")
                            .magnitude()))
                    .toList();
        } catch (ConfigException refused) {
            messages.addAll(refused.problems());
            return null;
        }
    }

    private static boolean names(Problem message, int line) {
        return message.location().line() == line
                || RANGE.matcher(message.message())
                        .results()
                        .anyMatch(range -> Integer.parseInt(range.group(1)) <= line
                                && line <= Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)));
    }

    @Test
    void everyRowIsReadOrNamed() throws IOException {
        int loaded = 0;
        for (long seed = 0; seed < FILES; seed++) {
            Sheet sheet = new Sheet(seed);
            boolean hasTwo = seed % 2 == 0;
            List<Block> blocks = new ArrayList<>(List.of(sheet.block()));
            if (hasTwo) {
                sheet.lines.addAll(
                        sheet.pick(List.of(List.of(""), List.of("", "Summary"), List.of("", "# second run"))));
                blocks.add(sheet.block());
            }
            String text = String.join("\n", sheet.lines) + "\n";
            Path file = Files.writeString(folder.resolve("t.csv"), text);

            List<Problem> messages = new ArrayList<>();
            String include = "{file: '" + file + "'" + (sheet.separator.equals("  ") ? ", separator: blanks" : "");
            List<Long> read = marks(include + "}", messages);
            String story = text + "after " + messages;
            loaded += read == null ? 0 : 1;
            assertThat(read != null
                            || messages.stream()
                                    .anyMatch(message -> message.message().contains("header: ")))
                    .as("a refusal shows the way:%n%s", story)
                    .isTrue();
            for (Block block : blocks) {
                block.rows.forEach((mark, line) -> assertThat(read == null
                                || read.contains(mark)
                                || messages.stream().anyMatch(message -> names(message, line)))
                        .as("line %d of%n%s", line, story)
                        .isTrue());
                List<Problem> others = new ArrayList<>();
                assertThat(marks(include + ", header: " + block.header + ", until: " + block.until + "}", others))
                        .as("%s of%n%s%nafter %s", block, text, others)
                        .containsExactlyElementsOf(block.rows.keySet());
            }
        }
        // A reader that refused everything would lose nothing either.
        assertThat(loaded).isGreaterThan(FILES / 2);
    }
}
