package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedSearchTest {
    private static final String STUDY = """
            material: {'@batch': [{k: 2, name: 'a $${b}: "c"', q: '$(${/gains/0} * ${k})'}, {k: 3, name: 'no', q: 1}]}
            radius: {'@batch': "$(geomspace('0.5 mm', '2 mm', 2))"}
            layers: [{depth: 1 mm, twice: '$(${depth} * 2)'}, {depth: 2 mm}]
            gains: [1, '$(${/layers/0/twice} / ${/radius})']
            spare: 5
            powerconf-search:
              s:
                vary: [{path: /layers/0/depth, min: 0}, {path: /gains/0}]
                fit: ['${/gains/1} - 3', '${/gains/0} + ${/gains/1} - ${/material/k}', '${/gains/0} - 7.5']
            """;

    Folder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root);
    }

    private Answers<ConfigTree, Void> search(Loader loader, String config) {
        return SearchRunner.of(loader.onWarning(folder.warnings()::add).load(folder.write("config.yml", config)), "s")
                .run();
    }

    private static void assertSaves(Answers<ConfigTree, Void> answers, Path file) {
        answers.save(file);
        List<String> wanted = new ArrayList<>();
        answers.forEach(answer -> wanted.add(answer.input().toYaml()));
        assertThat(Powerconf.loader().strict().load(file).stream()
                        .map(instance -> instance.tree().toYaml()))
                .isEqualTo(wanted);
    }

    @Test
    void eachInstanceComesBackWithItsAnswerAndTheOverrides() throws IOException {
        Path file = folder.root().resolve("out/it's saved.yml");
        assertSaves(search(Powerconf.loader(), STUDY), file);
        assertThat(file)
                .content()
                .startsWith("'@include': \"../config.yml\"\n---\n")
                .doesNotContain("twice:", "spare");
        assertSaves(
                search(
                        Powerconf.loader()
                                .set("/radius", "1 mm")
                                .set("/layers/1/depth", "7 mm")
                                .set("/spare", "!reset"),
                        STUDY),
                file);
        try (Stream<Path> files = Files.list(file.getParent())) {
            assertThat(files).containsExactly(file);
        }
    }

    public static final class Helpers {
        public static double tripled(double x) {
            return 3 * x;
        }
    }

    @Test
    void theSavedFileIsReadBackWithTheFunctionsOfTheLoad() {
        String config = """
                x: 1
                goal: 3
                y: $(tripled(${x}))
                powerconf-search: {s: {vary: [{path: /x, min: 0, max: 9, step: 1}], find: '${/y} >= ${/goal}'}}
                """;
        search(Powerconf.loader().functions(Helpers.class).set("/goal", "12"), config)
                .save(folder.root().resolve("saved.yml"));
        assertThat(folder.lines("saved.yml")).containsExactly("'@include': \"config.yml\"", "x: 4", "goal: 12");
    }

    @Test
    void theUsualPlotShowsTheAnswerAgainstTheSweptValue() {
        String config = """
                k: {'@batch': [4, 9]}
                x: 1
                powerconf-search: {s: {vary: [{path: /x, min: 0, max: 9, step: 1}], find: '${/x}**2 >= ${/k}'}}
                """;
        Path picture = folder.root().resolve("usual.svg");
        search(Powerconf.loader(), config).report().plot(picture, Plot.of(null, null));
        assertThat(picture).content().contains(">/k<", ">/x<").doesNotContain("Status");
    }

    @Test
    void severalDocumentsAreCopied() {
        Answers<ConfigTree, Void> answers = search(Powerconf.loader(), STUDY + "---\nspare: 6\n---\nspare: 7\n");
        assertSaves(answers, folder.root().resolve("saved.yml"));
        assertThatThrownBy(() -> answers.save(folder.root().resolve("elsewhere/saved.yml")))
                .hasMessageContaining("own folder");
    }

    @Test
    void anInstanceWithoutAnAnswerIsLeftOutAndTheConfigIsSpared() {
        String config = """
                k: {'@batch': [4, 400]}
                x: 1
                powerconf-search: {s: {vary: [{path: /x, min: 0, max: 9, step: 1}], find: '${/x}**2 >= ${/k}'}}
                """;
        Answers<ConfigTree, Void> answers = search(Powerconf.loader(), config);
        answers.save(folder.root().resolve("saved.yml"));
        assertThat(folder.lines("saved.yml")).containsExactly("'@include': \"config.yml\"", "k: 4", "x: 2");
        assertThat(folder.messages()).last().asString().contains("leaves out 1 of 2");
        assertThatThrownBy(() -> answers.save(folder.root().resolve("config.yml")))
                .hasMessageContaining("replace the input");
        assertThat(folder.root().resolve("config.yml")).hasContent(config);
    }

    @Test
    void theSamplesOfAFitHaveItsErrorsAndCorrelations() {
        Answers<ConfigTree, Void> answers = search(Powerconf.loader(), """
                shift: {'@batch': [0 K, 100 K]}
                base: 20 degC
                rate: 1 K/s
                rows: [[1, 48], [2, 57], [4, 78], [5, 87]]
                powerconf-search:
                  s:
                    vary: [{path: /base}, {path: /rate, min: 0, max: 1000 K/s}]
                    fit: "[${/base} + (${/rate} * Q(t, 's') - ${/shift}).to('delta_degC') - Q(y, 'degC') for t, y in ${/rows}]"
                """);
        Path file = folder.root().resolve("sampled.yml");
        answers.saveSampled(file);
        List<ConfigTree> samples = Powerconf.loader().strict().load(file).stream()
                .skip(1024)
                .map(Instance::tree)
                .toList();
        assertThat(samples).hasSize(1024);
        // A line's prediction at the mean of its points has the error s / sqrt(n), and only with the right correlation.
        double[] middle = samples.stream()
                .mapToDouble(at -> at.getDouble("base", "degC") + 3 * at.getDouble("rate", "K/s") - 167.5)
                .toArray();
        assertThat(Arrays.stream(middle).average().orElseThrow()).isCloseTo(0, within(0.002));
        assertThat(Math.sqrt(
                        Arrays.stream(middle).map(way -> way * way).average().orElseThrow()))
                .isCloseTo(Math.sqrt(0.45 / 4), withinPercentage(1));
    }
}
