package dev.powerconf.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.internal.values.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlWriterTest {
    @ParameterizedTest
    @ValueSource(strings = {"a", "Z", "peak_rise", "x09", "nulls", "_a", "größe", "two words", "a:b", "/a"})
    void textThatNoReaderMistakesIsPlain(String text) {
        assertThat(YamlWriter.write(new Text(text))).isEqualTo(text + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "y", "No", "NULL", "Infinity", "1", "1e3", "_1", "a:", "a ", "@a", "[a", "`a", "{a"})
    void otherTextIsQuoted(String text) {
        assertThat(YamlWriter.write(new Text(text))).isEqualTo("'" + text + "'\n");
    }
}
