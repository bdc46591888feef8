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
}
