package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Units, formats and other marks in a template's tags. */
class TemplateTagsTest {
    private static final String CONFIG = """
            '@units': {cell: 20 um}
            rod: {step: 0.5 mm, n: 7, time: 1 min, heat: 20 degC, rate: 50 Hz, speed: 3.6 km/h, tight: 10um}
            sizes: [1 cm, 1 inch]
            layers: [{d: 1 mm, hot: true}, {d: 2 mm, hot: false}]
            pair: $((Q('1 mm'), 'a'))
            name: a<b
            share: 5 %
            spin: 60 rpm
            flow: 1 mm
            flow in m: own
            flow in pipe: 2 L/s
            'a:b': 0.25
            """;

    @TempDir
    Path folder;

    private Template load(String text) throws IOException {
        return Template.load(Files.writeString(folder.resolve("t.tpl"), text));
    }

    private static String render(Template template, String output) {
        return template.render(Powerconf.loader().loadText(CONFIG).get(0), Path.of(output));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {{rod/step in um}} {{ rod.step  in  m:.3e }} {{rod/step in mm}}    | 500.0 5.000e-04 0.5
            {{rod/time in min}} {{rod/time in s:d}} {{rod/n:04d}}              | 1.0 60 0007
            {{rod/speed in m/s}} {{rod/heat in K}} {{rod/tight in nm}}         | 1.0 293.15 10000.0
            {{sizes/1 in in}} {{rod/step in cell}} {{spin in Hz}}              | 1.0 25.0 1.0
            {{share in ppm}} {{rod/step:.2f}} {{rod/step:~}}                   | 50000.0 0.50 millimeter 0.5 mm
            {{sizes in mm}} {{sizes in m:.3f}}                                 | [10.0, 25.4] [0.010, 0.025]
            {{#sizes}}{{-index:02d}}={{. in mm}},{{this in cm:.1f}};{{/sizes}} | 01=10.0,1.0;02=25.4,2.5;
            {{#rod}}{{step in um}} {{./n:x}} {{flow in um}}{{/rod}}            | 500.0 7 1000.0
            {{#layers}}{{#hot}}{{./d in um}}@{{-index:d}}{{/hot}}{{/layers}}   | 1000.0@1
            {{#layers}}{{^hot}}{{-index}}{{/hot}}{{hot:d}}{{hot:>6}}{{/layers}}| 1  True20 False
            {{#sizes}}{{#layers/0/hot}}{{.}};{{/layers/0/hot}}{{/sizes}}       | 1 centimeter;1 inch;
            [{{name:>5}}] [{{name::<5}}]                                       | [  a<b] [a<b::]
            {{flow in m}} {{flow in cm}} {{flow in pipe in mL/s}}              | own 0.1 2000.0
            {{a:b}} {{a:b:.0%}}                                                | 0.25 25%
            {{= <% %> =}}{{<% rod/n %>}} <%= {{  }} =%>{{rod/n}}               | {{7}} 7
            a{{= @   @ =}}@rod/step in um@                                     | a500.0
            {{=<% %>=}}{{= [ ] =}}<%rod/n%>                                    | {{= [ ] =}}7
            {{! {{= a b =}}{{rod/n}}                                           | 7
            """)
    void fillsATag(String template, String expected) throws IOException {
        assertThat(render(load(template), "o.txt")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {{rod/step in s}}                     | a length
            {{rod/n in m}}                        | without a unit
            {{rod/rate in rad/s}}                 | hertz count turns
            {{rod/heat in delta_degC}}            | difference
            {{spin in 1/s}}                       | turns or radians
            {{rod/step in mmm}}                   | unknown unit 'mmm'
            {{rod/setp in m/s:.3f}}               | did you mean step?
            {{rod in m}}                          | is a mapping
            {{name in m}}                         | the text
            {{name:.2f}}                          | is for numbers
            {{rod/step in m:d}}                   | does not fit the float
            {{rod/n:zz}}                          | bad format
            {{#sizes in m}}{{/sizes in m}}        | a section takes no unit
            {{rod/step in m}                      | not closed
            {{=<% %>=}}<% rod/n:<8 %>             | choose other marks
            {{= { } =}}                           | choose other marks
            """)
    void reportsAMistakeAtItsLine(String tag, String message) {
        assertThatThrownBy(() -> render(load("{{flow in um}}\n" + tag + "\n"), "o.txt"))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("t.tpl:2:")
                .hasMessageContaining(message);
    }

    @Test
    void aFormattedValueIsEscapedUnlessItHasTripleBraces() throws IOException {
        assertThat(render(load("{{name:>4}}|{{{name:>4}}}|{{{rod/step in um}}}|{{& rod/n:02d}}"), "o.xml"))
                .isEqualTo(" a&lt;b| a<b|500.0|07");
    }

    @Test
    void aPartialTakesUnitsAndMarksOfItsOwn() throws IOException {
        Path partial = Files.writeString(folder.resolve("layer.tpl"), "{{= [ ] =}}\r\n[d in um];");
        assertThat(render(load("{{#layers}}{{> layer}}{{/layers}}{{rod/n}}"), "o.txt"))
                .isEqualTo("1000.0;2000.0;7");
        Files.writeString(partial, "\n\n{{d in s}}");
        assertThatThrownBy(() -> render(load("{{#layers}}{{> layer}}{{/layers}}"), "o.txt"))
                .hasMessageContaining("layer.tpl:3:3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {{rod/step}} {{rod/step:.1e}} {{rod/step in um}} | 0.05 5.0e-02 500.0
            {{rod/n}} {{rod/heat}} {{share}} {{name}}        | 7 293.15 0.05 a<b
            {{sizes}} {{#sizes}}{{.}};{{/sizes}}             | [1.0, 2.54] 1.0;2.54;
            {{layers/0}} {{pair}}                            | {'d': 0.1, 'hot': True} (0.1, 'a')
            {{#spin}}{{. in Hz}}{{/spin}}                    | 1.0
            """)
    void chosenUnitsServeEachTagThatNamesNone(String template, String expected) throws IOException {
        assertThat(render(load(template).units(UnitSystem.of("cgs")), "o.txt")).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{spin}}", "{{spin:.1f}}"})
    void chosenUnitsRefuseTurnsPerTimeAtTheValue(String template) {
        assertThatThrownBy(() -> render(load(template).units(UnitSystem.of("si")), "o.txt"))
                .hasMessageStartingWith("<text>:8:7: error: /spin:")
                .hasMessageContaining("ambiguous");
    }
}
