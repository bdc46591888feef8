package dev.powerconf.run;

import static dev.powerconf.run.Run.State.DONE;
import static dev.powerconf.run.Run.State.FAILED;
import static dev.powerconf.run.Run.State.PENDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class MethodToolTest {
    private static final String SOLVE = "method: dev.powerconf.run.Rods::solve";

    Folder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root);
    }

    private static String config(String tool, String more) {
        return "rod: {length: 1 mm, cells: {'@batch': [1, -1, 3]}}\npowerconf-run: {tool: {" + tool + "}}\n" + more;
    }

    @Test
    void aToolAndAnExperimentOfItsNameShareTheirResults() {
        Runner runner = folder.runner(config(SOLVE, ""));
        Experiment<Rods.Rod, Rods.Peak> experiment =
                Rods.experiment(folder.root()).named("tool");
        assertThat(runner.writeScripts()).isEmpty();
        experiment.run(folder.load(config(SOLVE, "")).only(0));
        assertThat(Folder.states(runner.status())).containsExactly(DONE, PENDING, PENDING);

        for (List<Run> runs : List.of(runner.run(), runner.status())) {
            assertThat(Folder.states(runs)).containsExactly(DONE, FAILED, DONE);
            assertThat(runs.get(1).detail())
                    .startsWith("java.lang.IllegalStateException: no cells at dev.powerconf.run.Rods.solve");
            assertThat(runs.get(1).log()).content().contains("no cells");
        }
        assertThat(experiment.results(folder.load(config(SOLVE, ""))).reused()).isEqualTo(2);
        assertThat(folder.warnings()).isEmpty();
    }

    @Test
    void aTimeoutFailsItsInstanceAlone() {
        List<Run> runs = folder.runner(config("method: dev.powerconf.run.Rods::slowly", ""))
                .jobs(1)
                .timeout(Duration.ofSeconds(2))
                .run();

        assertThat(Folder.states(runs)).containsExactly(FAILED, DONE, DONE);
        assertThat(runs.get(0).detail()).isEqualTo("timed out after 2 s");
    }

    @Test
    void besideACommandMethodIsAKeyLikeAnyOther() {
        folder.runner("powerconf-run: {tool: {method: rk4, command: ['echo $(${../method}) > used']}}")
                .run();

        assertThat(folder.lines("used")).containsExactly("rk4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            method: demo.Solver.solve | as in method: demo.Solver::solve
            method: demo.Solver::solve, classpath: [lib/*, out] | there is no class demo.Solver in
            method: dev.powerconf.run.Rods::solv | did you mean solve?
            method: java.lang.Math::abs | must take one @ConfigNode type
            method: dev.powerconf.run.Rods::solve, working_directory: a | is for a command
            method: dev.powerconf.run.Rods::solve, version: '${/rod/cells}' | every instance needs the same
            """)
    void aWrongToolIsRefusedAtItsLine(String tool, String message) {
        assertThatThrownBy(() -> folder.runner(config(tool, "")).run())
                .isInstanceOf(ConfigException.class)
                .hasMessageContainingAll("config.yml:2", message);
    }

    @Test
    void withoutColumnsTheReportIsThatOfTheResults() {
        assertThat(folder.report(config(SOLVE, "")).format(Report.Format.CSV).lines())
                .containsExactly("/rod/cells,/temperature [degC],/depth [um]", "1,,", "-1,,", "3,,");
        folder.runner(config(SOLVE, "")).run();

        assertThat(folder.report(config(SOLVE, "")).format(Report.Format.TEXT)).isEqualTo("""
                /rod/cells|/temperature [degC]|/depth [um]
                1|1.0|1000.0
                -1|--|--
                3|3.0|1000.0
                """);
    }

    private Report column(String keys) {
        return folder.report(config(SOLVE, "powerconf-report: {columns: [{title: T, tool: tool, " + keys + "}]}"));
    }

    @Test
    void aColumnReadsTheOutputRecord() {
        folder.runner(config(SOLVE, "")).run();

        assertThat(column("path: /temperature, unit: K").numbers("T")).containsExactly(274.15, Double.NaN, 276.15);
        assertThat(column("path: depth").format(Report.Format.TEXT)).contains("1000.0 micrometer");
        assertThatThrownBy(() -> column("path: /temp"))
                .hasMessageContainingAll("config.yml:3", "it has temperature, depth");
        assertThatThrownBy(() -> column("path: /depth, unit: s"))
                .hasMessageContainingAll("config.yml:3", "cannot show /depth");
        assertThatThrownBy(() -> column("path: /")).hasMessageContaining("no single value");
    }

    @Test
    void aReportLoadsNoClassOfAToolThatItDoesNotRead() {
        String columns = "powerconf-report: {columns: [{title: N, path: /rod/cells}]}";

        assertThat(folder.report(config("method: absent.Class::solve", columns)).numbers("N"))
                .containsExactly(1, -1, 3);
    }
}
