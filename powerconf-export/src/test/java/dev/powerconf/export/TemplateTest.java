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

class TemplateTest {
    private static final String CONFIG = """
            title: a < b & "c"
            grid: {x: {min: 1 cm}}
            fast: false
            zero: 0
            layers: [{d: 1, hot: true}, {d: 2, hot: true}]
            flags: [true, false]
            """;

    @TempDir
    Path folder;

    private String render(String text, String output) throws IOException {
        return Template.load(Files.writeString(folder.resolve("t.tpl"), text))
                .render(Powerconf.loader().loadText(CONFIG).get(0), Path.of(output));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {{grid/x/min}} {{ grid.x.min }} {{layers/1/d}}                     | 1 centimeter 1 centimeter 2
            {{#grid/x}}{{min}} {{zero}} {{../x/min}}{{/grid/x}}                | 1 centimeter 0 1 centimeter
            {{#layers}}{{#hot}}{{d}}{{^-last}},{{/-last}}{{/hot}}{{/layers}}   | 1,2
            {{#flags}}{{.}}{{#.}}!{{/.}}{{/flags}} {{fast}}                    | True!False False
            {{^fast}}slow{{/fast}}{{#zero}}x{{/zero}}{{^zero}} none{{/zero}}   | slow none
            {{=<% %>=}}{{a} <%zero%>                                           | {{a} 0
            m = {{1,2},{3,4}};                                                 | m = {{1,2},{3,4}};
            """)
    void fillsPathsAndSections(String template, String expected) throws IOException {
        assertThat(render(template, "o.txt")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {{grid/x/mni}}                    | did you mean min?
            {{#layres}}{{/layres}}            | did you mean layers?
            {{^fsat}}{{/fsat}}                | did you mean fast?
            {{#layers}}{{./zero}}{{/layers}}  | the keys there are d, hot
            {{title.length}}                  | no value at
            {{#title}}{{class}}{{/title}}     | no value at
            {{tree}}                          | no value at
            {{#layers}}                       | missing close tag
            {{/grid/x/min}}                   | without a leading /
            {{zero} text                      | not closed
            {{}}                              | a tag is empty
            {{> absent}}                      | there is no partial
            """)
    void reportsAMistakeAtItsLine(String tag, String message) {
        assertThatThrownBy(() -> render("fine\n" + tag + "\n", "o.txt"))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("t.tpl:2:")
                .hasMessageContaining(message);
    }

    @Test
    void escapingFollowsTheOutput() throws IOException {
        assertThat(render("{{title}}", "o.txt")).isEqualTo("a < b & \"c\"");
        assertThat(render("{{title}} {{{title}}}", "o.HTML")).isEqualTo("a &lt; b &amp; &quot;c&quot; a < b & \"c\"");
        assertThat(render("<?xml?>{{title}}", "model.in")).endsWith("&quot;c&quot;");
    }

    @Test
    void keepsWindowsLineEndings() throws IOException {
        assertThat(render("{{#layers}}\r\n{{d}}\r\n{{/layers}}\r\n", "o.txt")).isEqualTo("1\r\n2\r\n");
    }

    @Test
    void readsPartialsAndListsThem() throws IOException {
        Path partial = Files.writeString(folder.resolve("layer.mustache"), "d={{d}};");
        assertThat(render("{{#layers}}{{> layer}}{{/layers}}", "o.txt")).isEqualTo("d=1;d=2;");
        assertThat(Template.load(folder.resolve("t.tpl")).files()).containsExactly(folder.resolve("t.tpl"), partial);
    }

    @Test
    void blamesThePartial() throws IOException {
        Files.writeString(folder.resolve("part.txt"), "\n\n{{zeor}}");
        assertThatThrownBy(() -> render("{{> part.txt}}", "o.txt")).hasMessageContaining("part.txt:3:3");
    }

    @Test
    void endsAnEndlessPartial() {
        assertThatThrownBy(() -> render("{{> t.tpl}}", "o.txt"))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("includes itself");
    }
}
