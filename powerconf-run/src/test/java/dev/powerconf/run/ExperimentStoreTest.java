package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.run.Rods.Peak;
import dev.powerconf.run.Rods.Rod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a store's files hold, and what comes of damage to them. */
@Timeout(120)
class ExperimentStoreTest {
    private static final Path FROZEN = Path.of("src/test/resources/results-1");

    Folder folder;
    Experiment<Rod, Peak> experiment;
    Sweep sweep;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root);
        experiment = Rods.experiment(root);
        sweep = folder.load("rod: {length: 1 cm, cells: {'@batch': [1, 2, 3]}}");
    }

    private Path solved() throws IOException {
        experiment.run(sweep);
        return Rods.journals(folder.root()).get(0);
    }

    private void assertSolvesAgain(long count) {
        Results<Rod, Peak> results = experiment.run(sweep);
        assertThat(results.computed()).isEqualTo(count);
        assertThat(results.outputs()).map(Peak::temperature).containsExactly(1.0, 2.0, 3.0);
    }

    @Test
    void resultsOfVersionOneKeepOpening() {
        Results<Rod, Peak> results =
                Rods.experiment(FROZEN).version("1").results(Powerconf.load(FROZEN.resolve("config.yml")));

        assertThat(results)
                .map(each -> each.output().orElse(null))
                .containsExactly(new Peak(31.5, 2500), null, new Peak(1, 2500), null);
        assertThat(results.failures())
                .hasSize(2)
                .allMatch(each -> each.failure().orElseThrow().contains("no cells"));
    }

    @Test
    void aLineIsWrittenAsInVersionOne() throws IOException {
        experiment.version("1").run(Powerconf.load(FROZEN.resolve("config.yml")).only(0));

        String frozen = Files.readAllLines(Rods.journals(FROZEN).get(0)).get(0);
        assertThat(Files.readString(Rods.journals(folder.root()).get(0)))
                .startsWith(frozen.substring(0, frozen.indexOf("\"host\"")))
                .containsPattern(
                        "\"host\":\".+\",\"started\":\"[-\\dT:]+\\.\\d{3}Z\",\"ended\":\"[-\\dT:.]+Z\",\"check\":\"\\p{XDigit}{8}\"}\n$");
    }

    @Test
    void aLoopOfSmallRunsWritesOneFile() throws IOException {
        Sweep points = folder.load("rod: {length: 1 cm, cells: {'@batch': $(range(300))}}");
        for (int i = 0; i < 600; i++) {
            Results<Rod, Peak> results = Rods.experiment(folder.root()).run(points.only(i / 2));
            assertThat(results.outputs()).containsExactly(new Peak(i / 2, 10_000));
            assertThat(results.reused()).isEqualTo(i % 2);
        }
        assertThat(Rods.journals(folder.root()))
                .singleElement()
                .satisfies(file -> assertThat(file).content().hasLineCount(300));
    }

    @Test
    void aStoreThatIsDeletedBetweenTwoRunsIsMadeAgain() throws IOException {
        Files.delete(solved());
        assertSolvesAgain(3);
        assertSolvesAgain(0);
    }

    @Test
    void aLastLineThatIsTornAnywhereIsIgnoredInSilence() throws IOException {
        Path file = solved();
        String whole = Files.readString(file);

        for (int length = whole.lastIndexOf("{\"version\""); length < whole.length(); length++) {
            Files.writeString(file, whole.substring(0, length));
            assertThat(experiment.results(sweep).reused()).isEqualTo(length == whole.length() - 1 ? 3 : 2);
        }
        Files.writeString(file, whole.substring(0, whole.length() - 40));
        assertSolvesAgain(1);
        assertSolvesAgain(0);
        assertThat(folder.warnings()).isEmpty();
    }

    @Test
    void noChangedByteIsBelieved() throws IOException {
        Path file = solved();
        byte[] whole = Files.readAllBytes(file);
        int length = Files.readAllLines(file).get(0).length();

        for (int at = 0; at < length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 1;
            Files.write(file, damaged);
            folder.warnings().clear();
            assertThat(experiment.results(sweep))
                    .map(each -> each.output().isPresent())
                    .containsExactly(false, true, true);
            assertThat(folder.warnings()).singleElement().asString().contains(file + ":1");
        }
    }

    @Test
    void aDamagedLineIsReportedUntilItsInstanceIsSolvedAgain() throws IOException {
        Path file = solved();
        Files.writeString(file, Files.readString(file).replace("\"value\":2.0", "\"value\":9.0"));

        assertSolvesAgain(1);
        assertSolvesAgain(0);
        assertThat(folder.warnings()).singleElement().asString().contains(file + ":2", "damaged");
    }

    @Test
    void aLineOfALaterVersionIsNamedAsThat() throws IOException {
        Path file = solved();
        Files.writeString(file, Files.readString(file).replaceFirst("\"version\":1", "\"version\":2"));

        assertSolvesAgain(1);
        assertThat(folder.messages()).singleElement().asString().contains("has version 2");
    }

    @Test
    void otherLineEndsAndBlankLinesDoNoHarm() throws IOException {
        Path file = solved();
        Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n\r\n"));

        assertSolvesAgain(0);
        assertThat(folder.warnings()).isEmpty();
    }

    @Test
    void aFileThatChangesUnderItsResultsIsRefused() throws IOException {
        Path file = solved();
        Results<Rod, Peak> results = experiment.results(sweep);
        Files.write(file, Files.readAllLines(file).subList(1, 3));

        assertThatThrownBy(() -> results.iterator().next()).hasMessageContaining("has changed since");
    }

    @Test
    void twoWritersLoseNothingAndTakeOverWhatTheOtherHasFinished() throws Exception {
        Sweep all = folder.load("rod: {length: 1 cm, cells: {'@batch': $(range(200))}}");
        CountDownLatch begun = new CountDownLatch(1);
        CountDownLatch otherIsDone = new CountDownLatch(1);
        Experiment<Rod, Peak> shared = Experiment.of(Rod.class, Peak.class, (Rod rod) -> {
                    if (rod.cells() == 0) {
                        begun.countDown();
                        otherIsDone.await();
                        Thread.sleep(2000);
                    }
                    return Rods.solve(rod);
                })
                .in(folder.root());
        CompletableFuture<Results<Rod, Peak>> first = CompletableFuture.supplyAsync(() -> shared.run(all));
        begun.await();

        assertThat(shared.jobs(3).run(all.shard(1, 2)).computed()).isEqualTo(100);
        otherIsDone.countDown();

        assertThat(first.get().computed()).isEqualTo(100);
        assertThat(first.get().outputs())
                .hasSize(200)
                .map(Peak::temperature)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Rods.journals(folder.root())).hasSize(2);
        assertThat(folder.warnings()).isEmpty();
    }
}
