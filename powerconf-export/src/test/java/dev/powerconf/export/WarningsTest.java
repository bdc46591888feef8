package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    private static final Exporter C = Exporter.of(Format.C);

    private final List<Problem> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Sweep load(String yaml) {
        return Powerconf.loader().onWarning(warnings::add).loadText(yaml);
    }

    private Output output(String name) {
        return Output.to(folder.resolve(name)).jobs(2);
    }

    private Template template(String text) throws IOException {
        return Template.load(Files.writeString(folder.resolve("t.tpl"), text));
    }

    @Test
    void aChangingUnitIsOneWarningAtItsFirstChange() {
        output("out").write(load("dx: {'@batch': [500 um, 1 mm, 2 m]}\nn: {'@batch': $(range(100))}"), C);
        assertThat(warnings).singleElement().hasToString("""
                <text>:1:25: warning: /dx: this is written in mm for instance #100, but in um for instance #0, and the \
                program gets only the number; convert all with --units, as in --units si, or write them in one unit
                  1 | dx: {'@batch': [500 um, 1 mm, 2 m]}
                    |                         ^^^^""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c    |    | [[1 mm, 2 mm], [1 m, 2 m]] | 1
            bash |    | [20 degC, 300 K]           | 1
            rust |    | [1 mW, 1 dBm]              | 1
            c    |    | [5, 1 mm]                  | 1
            c    |    | [0.1, 5 %]                 | 1
            c    | si | [1 mm, 1 s]                | 1
            json | si | [1 Hz, 1 rad/s]            | 1
            c    |    | [1 mm, 2 mm]               | 0
            c    |    | [0, 1 mm]                  | 0
            c    |    | [1 J, 2 N*m]               | 0
            c    | si | [500 um, 1 mm]             | 0
            c    | si | [0.1, 5 %]                 | 0
            json |    | [500 um, 1 mm]             | 0
            json | si | [[1 mm, 1 s], [2 m, 2 h]]  | 0
            """)
    void aUnitMustStayWhereOnlyTheNumberIsWritten(String format, String units, String values, int count) {
        Exporter exporter = Exporter.of(Format.named(format));
        output("out")
                .write(
                        load("x: {'@batch': " + values + "}"),
                        units == null ? exporter : exporter.units(UnitSystem.of(units)));
        assertThat(warnings).hasSize(count);
    }

    @Test
    void aUnitMayChangeWhereItIsNotWritten() {
        output("out").write(load("x: {'@batch': [1 mm, 1 m]}\nn: 1"), C.select("n"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aTemplateWithChosenUnitsWarnsOfAChangingDimension() throws IOException {
        Sweep sweep = load("x: {'@batch': [1 mm, 1 s]}");
        output("a").write(sweep, template("{{x}}"));
        assertThat(warnings).isEmpty();
        output("b").write(sweep, template("{{x}}").units(UnitSystem.of("si")));
        assertThat(warnings).extracting(Problem::path).containsExactly("/x");
    }

    @ParameterizedTest
    @CsvSource({"p.m, 1", "p.PY, 1", "p.ini, 1", "p.f, 1", "p.yml, 0", "p.h, 0", "p.txt, 0", "out.d, 0", "out, 0"})
    void yamlUnderAnotherLanguagesExtension(String name, int count) {
        output(name).write(load("a: 1"), Exporter.forFile(Path.of(name)));
        output(name).write(load("a: 1"), Exporter.of(Format.YAML));
        assertThat(warnings)
                .hasSize(count)
                .allMatch(warning -> warning.location().file().endsWith(name)
                        && warning.message().contains("-f yaml"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NO           | {{x}}                  | 1
            off          | {{{x}}} {{x}}          | 1
            Yes          | {{x:>5}}               | 1
            00420        | {{x}}                  | 1
            2024_01_05   | {{x}}                  | 1
            [N2, NO]     | {{#x}}{{.}}{{/x}}      | 1
            [N2, NO]     | {{x}}                  | 1
            {a: 01, b: 02} | {{x}}                | 2
            'NO'         | {{x}}                  | 0
            '00420'      | {{x}}                  | 0
            false        | {{x}}                  | 0
            TRUE         | {{x}}                  | 0
            1_000        | {{x}}                  | 0
            -12_000_000  | {{x}}                  | 0
            0            | {{x}}                  | 0
            0x1F         | {{x}}                  | 0
            0.50         | {{x}}                  | 0
            $(1 > 2)     | {{x}}                  | 0
            off          | {{#x}}a{{/x}}{{^x}}b{{/x}} | 0
            00420        | {{#x}}a{{/x}}          | 0
            00420        | {{x:05d}} {{x:05}} {{x:0>5}} {{x:.1f}} | 0
            off          | {{x:d}}                | 0
            """)
    void aLabelThatLosesItsSpelling(String value, String text, int count) throws IOException {
        output("out").write(load("x: " + value), template(text));
        assertThat(warnings)
                .hasSize(count)
                .allMatch(warning -> warning.message().contains("quote it"));
    }

    @Test
    void aLabelIsReportedOnceWhereItIsWritten() throws IOException {
        Sweep sweep = load("all: [CO, NO]\ngas: {'@batch': '${all}'}\nsame: ${gas}\nn: {'@batch': [1, 2, 3]}");
        output("out").write(sweep, template("{{gas}} {{same}} {{all/1}}"));
        assertThat(warnings).singleElement().hasToString("""
                <text>:1:11: warning: /all/1: NO is taken as a boolean, and printed as False; quote it to \
                keep its spelling, as in 'NO', or write false
                  1 | all: [CO, NO]
                    |           ^^""");
    }

    @Test
    void instancesThatAreRenderedAloneShareAWarning() throws IOException {
        Template template = template("{{gas}}");
        load("gas: NO\nn: {'@batch': [1, 2]}").forEach(instance -> template.render(instance, Path.of("o")));
        assertThat(warnings).hasSize(1);
    }

    @Test
    void oneInstanceIsComparedWithTheRestOfItsFile() {
        output("one.h")
                .write(
                        load("n: {'@batch': $(range(1000))}\ndx: {'@batch': [500 um, 1 mm]}")
                                .only(998),
                        C);
        assertThat(warnings)
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("in mm", "in um", "--units");
    }

    @Test
    void aStrictLoadStopsTheExportBeforeItWrites() throws IOException {
        Sweep sweep = Powerconf.loader().strict().loadText("x: {'@batch': [1 mm, 2 mm, 1 m]}\ny: NO");
        Path target = folder.resolve("out.m");
        Output strict = Output.to(target);
        Template template = template("{{y}}");
        assertThatThrownBy(() -> strict.write(sweep, C)).hasMessageContaining("--units");
        assertThatThrownBy(() -> strict.write(sweep, template)).hasMessageContaining("quote it");
        assertThatThrownBy(() -> strict.write(sweep, Exporter.forFile(target))).hasMessageContaining("YAML");
        assertThat(target).doesNotExist();
    }

    @Test
    void aSectionOverPythonsNoneDrawsAWarning() throws IOException {
        output("out").write(load("restart: None"), template("{{#restart}}resume{{/restart}}"));
        assertThat(warnings).singleElement().asString().contains("<text>:1:10", "write null");
    }
}
