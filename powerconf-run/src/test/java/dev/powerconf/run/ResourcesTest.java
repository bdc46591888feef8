package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.Instance;
import dev.powerconf.Powerconf;
import dev.powerconf.run.internal.slurm.Resources;
import dev.powerconf.run.internal.tools.Tools;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourcesTest {
    private static Resources resources(String slurm) {
        Instance instance = Powerconf.loader()
                .loadText("powerconf-run: {tool: {command: [ls], slurm: {" + slurm + "}}}")
                .get(0);
        return Resources.of(Tools.find(instance.tree(), "tool"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time: 90 min       | 1 | {time=90}
            time: 61 s         | 1 | {time=2}
            time: 20 s         | 6 | {time=2}
            time: "1:30:00"    | 1 | {time=90}
            time: 1-12         | 1 | {time=2160}
            mem: 2 GiB         | 6 | {mem=2048M}
            mem: 1 GB          | 1 | {mem=954M}
            mem: 2G            | 1 | {mem=2G}
            cpus_per_task: 4.0 | 1 | {cpus-per-task=4}
            exclusive: true    | 1 | {exclusive=}
            exclusive: false   | 1 | {}
            exclusive: user    | 1 | {exclusive=user}
            account: false     | 1 | {}
            no-kill: off       | 1 | {no-kill=off}
            wait-all-nodes: no | 1 | {wait-all-nodes=0}
            kill-on-invalid-dep: yes | 1 | {kill-on-invalid-dep=yes}
            kill-on-invalid-dep: no  | 1 | {kill-on-invalid-dep=no}
            """)
    void becomeOptions(String slurm, int perTask, String options) {
        assertThat(resources(slurm).forTasksOf(perTask)).hasToString(options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time: 90     | with its unit
            time: "1:30" | with its unit
            time: 5 m    | expected a time
            time: 0 s    | above 0
            mem: 2000    | with its unit
            mem: 2 s     | with its unit
            account: ""  | cannot be empty
            novelty: " " | cannot be empty
            comment: yes | needs a value
            hold: 1      | takes no value
            cluster: a   | full long name
            array: 1-3   | cannot be set
            out: x       | full long name
            """)
    void areRefusedWhereUnclear(String slurm, String message) {
        assertThatThrownBy(() -> resources(slurm))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(message);
    }
}
