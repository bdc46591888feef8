package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Long tables, whose rows are made on demand. The forms of files are cases of the command. */
class TablesTest {
    private static final int ROWS = 30_000;

    @TempDir
    Path folder;

    private Path config(String yaml, String lastRow) throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                IntStream.range(0, ROWS)
                        .mapToObj(i -> i + ";\"a\nb\";" + 2 * i + ",5\n")
                        .collect(Collectors.joining("", "x [nm];note;y [W]\n", lastRow)));
        return Files.writeString(folder.resolve("c.yml"), "t: {'@include': t.csv}\n" + yaml);
    }

    @Test
    void eachCellKnowsItsPlace() throws IOException {
        ConfigTree cell = Powerconf.load(config("", "")).get(0).tree().at("/t/-1/y");
        assertThat(cell.getDouble(".", "W")).isEqualTo(2 * ROWS - 1.5);
        assertThat(cell.problem("").location())
                .isEqualTo(new Location(folder.resolve("t.csv").toString(), 2 * ROWS + 1, 4));
    }

    @Test
    void aMistakeInTheLastRowIsFound() throws IOException {
        Path config = config("", "1;c;n/a\n");
        assertThatThrownBy(() -> Powerconf.load(config)).hasMessageContaining("t.csv:" + (2 * ROWS + 2) + ":5");
    }

    @Test
    void aLookupCostsNoStepForEachRow() throws IOException {
        // One pass over the column fits the limit, and a second would not.
        Path config = config("""
                x: {'@batch': [0.5 nm, 1 um]}
                y: $(max(interpolate(${x}, ${t/*/x}, ${t/*/y}) for i in range(100)))
                """, "");
        Sweep sweep = Powerconf.loader().limit(Limit.STEPS, ROWS + 5000).load(config);
        assertThat(sweep.stream().map(instance -> instance.tree().getDouble("y", "W")))
                .containsExactly(1.5, 2000.5);
    }

    @Test
    void theLimitsHold() throws IOException {
        Path config = config("", "");
        assertThatThrownBy(() -> Powerconf.loader().limit(Limit.NODES, ROWS).load(config))
                .hasMessageContainingAll("t.csv", "more nodes");
    }

    @Test
    void aLongBatchKnowsEachRowAsItWasTyped() throws IOException {
        Path config = config("", "6;c;1,5\n7;007;1,5\n");
        Files.writeString(
                config,
                "run: {'@batch': {'@include': t.csv}}\nnote: ${run/note}\ntwice: $(2 * ${run/y})\nall: ${run/*}\n");
        Sweep sweep = Powerconf.loader().onWarning(warning -> {}).load(config);
        ConfigTree last = sweep.get(ROWS + 1).tree();
        assertThat(sweep.size()).isEqualTo(ROWS + 2);
        assertThat(last.getString("note")).isEqualTo("007");
        assertThat(last.at("run").location().line()).isEqualTo(2 * ROWS + 3);
        assertThat(last.at("all").children()).hasSize(3);
        assertThat(sweep.stream()
                        .map(instance -> instance.tree().getDouble("twice", "W"))
                        .limit(ROWS))
                .containsExactlyElementsOf(
                        IntStream.range(0, ROWS).mapToObj(i -> 4.0 * i + 1).toList());
    }

    @Test
    void aRowHasOneIdInALongTableAndInAShortOne() throws IOException {
        String row = "7;NO;1,50e3\n";
        Path config =
                Files.writeString(config("", row), "run: {'@batch': {'@include': t.csv}}\ntwice: $(2 * ${run/y})\n");
        String inLong = Powerconf.load(config).get(ROWS).id();
        Files.writeString(folder.resolve("t.csv"), "x [nm];note;y [W]\n1;a;0,5\n" + row);
        assertThat(Powerconf.load(config).get(1).id()).isEqualTo(inLong);
    }

    @Test
    void aLongBatchReportsItsMistakesWhenItIsLoaded() throws IOException {
        Path config = Files.writeString(config("", ""), "run: {'@batch': {'@include': t.csv}}\nz: ${run/notes}\n");
        assertThatThrownBy(() -> Powerconf.load(config)).hasMessageContaining("did you mean ${run/note}");
        Files.writeString(config("", "1;c;n/a\n"), "run: {'@batch': {'@include': t.csv}}\n");
        assertThatThrownBy(() -> Powerconf.load(config))
                .hasMessageContaining("t.csv:" + (2 * ROWS + 2) + ":5: error: /run/y");
    }
}
