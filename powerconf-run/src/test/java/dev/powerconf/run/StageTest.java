package dev.powerconf.run;

import static dev.powerconf.run.Run.State.DONE;
import static dev.powerconf.run.Run.State.FAILED;
import static dev.powerconf.run.Run.State.PENDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.system.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(180)
class StageTest {
    private static final String STUDY = """
            hole: {'@batch': [10, 20]}
            load: {'@batch': [1, 2]}
            powerconf-run:
              mesh:
                stage: true
                shell: sh
                template_config_file: mesh.tpl
                rendered_config_file: mesh.in
                command:
                  - echo >> ../../../meshes
                  - mkdir -p parts/empty; cat mesh.in `ls ../../../noise* 2>/dev/null` > 'parts/a b'; touch 'parts/a\\b' parts/a
                  - test ! -e ../../../broken-`cat mesh.in`
                outputs: [parts]
              solve:
                stage: true
                shell: sh
                needs: [mesh]
                depends_on: [tools/solve.awk]
                command:
                  - echo >> ../../../solves
                  - awk -v load=${/load} -f solve.awk 'parts/a b' > r.yml
                  - echo spoilt | tee 'parts/a b' solve.awk
                outputs: [r.yml]
            powerconf-report: {columns: [{title: y, tool: solve, file: r.yml, path: /y}]}
            """;
    private static final double NONE = Double.NaN;

    Folder folder;
    Runner mesh;
    Runner solve;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root.resolve("it's 100%a"));
        folder.write("mesh.tpl", "{{hole}}");
        folder.write("tools/solve.awk", "{ print \"y: \" $1 * load }");
        mesh = new Commands(folder).use(folder.runner(STUDY, "mesh"));
        solve = new Commands(folder).use(folder.runner(STUDY, "solve"));
    }

    private void assertState(int meshes, int solves, double... values) {
        assertThat(folder.report(STUDY).numbers("y")).containsExactly(values);
        assertThat(List.of(folder.lines("meshes").size(), folder.lines("solves").size()))
                .containsExactly(meshes, solves);
    }

    private List<Run> solve(boolean onSlurm) {
        if (!onSlurm) {
            return solve.run();
        }
        Commands.requireTestCluster();
        solve.submit();
        return solve.await();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachStageRunsOnceForEachThingThatItReads(boolean onSlurm) {
        assertThat(Folder.states(solve(onSlurm))).containsExactly(DONE, DONE, DONE, DONE);
        assertState(2, 4, 10, 20, 20, 40);
        assertThat(mesh.status())
                .map(Run::folder)
                .hasSize(4)
                .allMatch(own -> own.getParent().endsWith("runs/mesh"));
        folder.runner(STUDY + "safety: 1.5\n", "solve").run();
        assertThat(folder.warnings()).isEmpty();
        folder.write("tools/solve.awk", "{ print \"y: \" $1 + load }");
        assertThat(solve.status()).allMatch(run -> run.detail().equals("stale: tools/solve.awk has changed"));
        solve(onSlurm);
        assertState(2, 8, 11, 12, 21, 22);
        folder.write("mesh.tpl", "{{hole}}0");
        assertThat(solve.status())
                .allMatch(run -> run.detail().equals("stale: the job of mesh that it needs is stale"));
        assertState(2, 8, NONE, NONE, NONE, NONE);
        solve(onSlurm);
        assertState(4, 12, 101, 102, 201, 202);
        folder.write("mesh.tpl", "{{hole}}");
        solve(onSlurm);
        assertState(4, 12, 11, 12, 21, 22);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailedJobHoldsBackOnlyThoseThatNeedIt(boolean onSlurm) {
        Path broken = folder.write("broken-10", "");
        List<Run> runs = solve(onSlurm);
        assertThat(Folder.states(runs)).containsExactly(PENDING, PENDING, DONE, DONE);
        assertThat(runs.get(0).detail()).startsWith("held back by mesh, which failed: exit status 1");
        assertState(2, 2, NONE, NONE, 20, 40);
        Disk.delete(broken);
        solve(onSlurm);
        assertState(3, 4, 10, 20, 20, 40);
    }

    @Test
    void aStageWaitsForTheArraysOfAnEarlierSubmission() {
        Commands.requireTestCluster();
        String held = new Commands(folder)
                .use(folder.runner(STUDY.replace("[parts]", "[parts]\n    slurm: {hold: true}"), "mesh"))
                .submit()
                .get(0);
        List<String> arrays = solve.submit();
        assertThat(arrays).hasSize(1);
        assertThat(Programs.output(List.of("scontrol", "show", "job", arrays.get(0))))
                .contains("afterany:" + held);
        folder.write("tools/solve.awk", "{ print \"y: 0\" }");
        Programs.output(List.of("scontrol", "release", held));
        folder.write("tools/solve.awk", "{ print \"y: \" $1 * load }");
        assertThat(Folder.states(solve.await())).containsOnly(DONE);
        assertState(2, 4, 10, 20, 20, 40);
    }

    @Test
    void forceRunsTheNamedStageAndLaterOnesFollowOnlyIfItsOutputsDiffer() {
        solve.run();
        mesh.force(true).run();
        solve.run();
        assertState(4, 4, 10, 20, 20, 40);
        folder.write("noise", "5");
        mesh.force(true).run();
        assertThat(solve.status()).allMatch(run -> run.detail().equals("stale: parts of mesh has changed"));
        solve.run();
        solve.force(true).run();
        assertState(6, 12, 105, 210, 205, 410);
    }

    @Test
    void aStageIsStaleAfterAnyChangeToItsResult() {
        Path result = solve.run().get(0).folder().resolve("r.yml");
        Disk.write(result, "y: 7");
        assertState(2, 4, NONE, 20, 20, 40);
        solve.run();
        assertState(2, 5, 10, 20, 20, 40);
    }

    @Test
    void acceptTakesTheJobsThatWereLastInUseAndSparesLaterStages() {
        for (String template : List.of("{{hole}}", "{{hole}}0", "{{hole}}")) {
            folder.write("mesh.tpl", template);
            solve.run();
        }
        folder.write("mesh.tpl", "{{hole}} # a comment");
        assertThatThrownBy(solve::accept).hasMessageContaining("accept or run that first");
        assertThat(mesh.accept()).hasSize(2);
        solve.run();
        assertState(4, 8, 10, 20, 20, 40);
    }

    @Test
    void aNewValueIsANewJobAndCannotBeAccepted() {
        solve.run();
        Runner other = folder.runner(STUDY.replace("[10, 20]", "[10, 30]"), "mesh");
        assertThat(other.status()).noneMatch(Run::isStale);
        assertThat(other.accept()).isEmpty();
    }

    @Test
    void aDryRunWritesTheFilesOfEveryStageAndRunsNothing() {
        assertThat(solve.writeScripts()).hasSize(6).allMatch(Files::exists);
        assertState(0, 0, NONE, NONE, NONE, NONE);
    }

    private Runner single(String keys) {
        return folder.runner("k: {'@batch': [1, 2]}\npowerconf-run:\n  tool: {stage: true, " + keys + "}\n"
                + "  a: {stage: true, command: [ls], outputs: [out/mesh.tpl]}\n  b: {stage: true, command: [ls], needs: tool}\n"
                + "  plain: {command: [ls]}\n  java: {stage: true, method: a.B::c}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            command: [touch a], outputs: [a, b]                                  | it did not write its output b
            command: ['echo " *ERROR in line 3"'], fail_if: '^ ?\\*(ERROR)'      | a line of its log matches fail_if
            command: ['printf "a\\0\\377 NaN" >&2'], fail_if: 'a.*NaN$'          | a line of its log matches fail_if
            command: [echo no error], fail_if: ERROR                             | ``
            """)
    void aJobFailsWithoutAnOutputOrWithAnErrorInItsLog(String keys, String detail) {
        assertThat(single(keys).run()).map(Run::detail).containsExactly(detail, detail);
    }

    @Test
    void anOutputOfAnEarlierAttemptIsNotWritten() {
        Runner runner = single("command: ['[ -e seen ] || touch a seen'], outputs: [a]");
        assertThat(Folder.states(runner.run())).containsOnly(DONE);
        assertThat(Folder.states(runner.force(true).run())).containsOnly(FAILED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            command: [ls], needs: [b]                                | cycle: tool needs b needs tool
            command: [ls], needs: [c]                                | there is no tool 'c'
            command: [ls], needs: [plain]                            | add stage: true to plain
            command: [ls], needs: [java]                             | all commands or all methods
            command: [ls], needs: [a], depends_on: [mesh.tpl]        | would both be mesh.tpl
            command: [ls], depends_on: [absent]                      | no such file
            command: [ls], depends_on: [.]                           | runs inside this folder
            command: [ls], outputs: [../a]                           | inside the job's own folder
            command: [ls], fail_if: 'a('                             | POSIX extended
            command: ['echo ${/k}'], working_directory: w            | would share this folder
            """)
    void aWrongStageIsRefusedAtItsLineBeforeAnythingIsWritten(String keys, String message) {
        assertThatThrownBy(single(keys)::run)
                .isInstanceOf(ConfigException.class)
                .hasMessageContainingAll("config.yml:", message);
        assertThat(folder.root().toFile().list()).containsExactlyInAnyOrder("config.yml", "mesh.tpl", "tools");
    }
}
