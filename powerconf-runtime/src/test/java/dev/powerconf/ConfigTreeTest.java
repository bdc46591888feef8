package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.units.Measure;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConfigTreeTest {
    private final ConfigTree root = Powerconf.loader().loadText("""
        grid:
          res: 10 um
          x: {max: 1 cm, n: '$(int(${max} / ${../res} + 0 * ${max}.m))', id: 007}
        made: "$([{'on': True}, None])"
        """).get(0).tree();

    @Test
    void pathsWorkAsInAFileSystem() {
        ConfigTree x = root.at("/grid/x");
        assertThat(x.getDouble("max", "mm")).isEqualTo(10);
        assertThat(x.getLong("./n")).isEqualTo(1000);
        assertThat(x.getString("id")).isEqualTo("007");
        assertThat(x.getMeasure("../res")).isEqualTo(Measure.parse("0.01 mm"));
        assertThat(x.getBoolean("/made/0/on")).isTrue();
        assertThat(List.of(x.contains("/made/1"), x.contains("/made/2"), x.contains("../../..")))
                .containsExactly(true, false, false);
        assertThat(x.name()).isEqualTo("x");
        assertThat(x.toYaml()).isEqualTo("max: 1 centimeter\nn: 1000\nid: 7\n");
    }

    @Test
    void nodesAreListedAndFoundInTheOrderOfTheFile() {
        assertThat(root.paths())
                .containsExactly("/grid/res", "/grid/x/max", "/grid/x/n", "/grid/x/id", "/made/0/on", "/made/1");
        assertThat(root.paths().stream().map(path -> root.at(path).kind().name()))
                .containsExactly("QUANTITY", "QUANTITY", "INTEGER", "INTEGER", "BOOLEAN", "NULL");
        assertThat(root.find("**/*n")).extracting(ConfigTree::path).containsExactly("/grid/x/n", "/made/0/on");
        assertThat(root.at("grid/x").find("../r?s"))
                .extracting(ConfigTree::path)
                .containsExactly("/grid/res");
        assertThat(root.find("/*/x")).extracting(ConfigTree::kind).containsExactly(ConfigTree.Kind.MAPPING);
    }

    @Test
    void aValueKnowsWhereItCameFrom() {
        ConfigTree n = root.at("grid/x/n");
        assertThat(n.location()).isEqualTo(new Location("<text>", 3, 21));
        assertThat(n.expression().orElseThrow()).startsWith("$(int(");
        assertThat(n.inputs()).extracting(ConfigTree::path).containsExactly("/grid/x/max", "/grid/res");
        assertThat(root.at("made/0/on").location().line()).isEqualTo(4);
    }

    @Test
    void gettersRefuseAsBindingDoes() {
        assertThatThrownBy(() -> root.getDouble("grid/res"))
                .hasMessageStartingWith("<text>:2:8: error: /grid/res: expected a plain number");
        assertThatThrownBy(() -> root.getDouble("grid/res", "s"))
                .hasMessageContaining("expected a time (s), got 10 um, a length");
        assertThatThrownBy(() -> root.getDouble("grid/res", "meeter")).hasMessageContaining("did you mean meter");
        assertThatThrownBy(() -> root.at("grid/rse")).hasMessageContaining("did you mean res?");
    }
}
