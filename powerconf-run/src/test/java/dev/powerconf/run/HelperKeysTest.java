package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.run.internal.report.StudyCheck;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files may hold their own keys under a tool or a column, also with names that have since got a meaning. */
class HelperKeysTest {
    @TempDir
    Path root;

    private List<String> warnings(String tool, String column) {
        Folder folder = new Folder(root);
        folder.write("t", "{{#powerconf-run/tool}}{{shown}}{{/powerconf-run/tool}}");
        folder.write("broken", "{{absent}}");
        StudyCheck.check(
                folder.load("powerconf-run: {tool: {" + tool + "}}\npowerconf-report: {columns: [{title: a, " + column
                        + "}]}"),
                root);
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("t", "broken", "config.yml");
        return folder.messages();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            command: [ls], working_directroy: run                              | did you mean working_directory?
            command: [ls], colour: red                                         | nothing reads it
            command: [{command: ls, folder: a}]                                | nothing reads it
            command: [ls], stage: final                                        | it takes true or false
            command: [ls], version: [1, 2]                                     | it takes one value
            command: [ls], depends_on: {a: 1}                                  | it takes a list of files
            command: [ls], depends_on: [absent]                                | no such file
            command: [ls], outputs: [a]                                        | add stage: true
            command: [ls], needs: [tool]                                       | add stage: true
            command: [ls], fail_if: ERROR                                      | add stage: true
            method: a.B::c, stage: true, outputs: [a]                          | it is for a command
            method: a.B::c, shell: sh                                          | is for a command
            command: ls                                                        | command is a list
            command: [ls], slurm: {time: 90}                                   | with its unit
            command: [ls], template_config_file: broken, rendered_config_file: x | no value at 'absent'
            """)
    void aFaultOfAToolDrawsOneWarning(String tool, String message) {
        assertThat(warnings(tool, "value: 1")).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            value: 1, units: m               | did you mean unit?
            path: /absent                    | no instance in this report has
            value: 1 m, unit: s              | expected a time
            tool: tol, file: a, path: b      | there is no tool
            """)
    void aFaultOfAColumnDrawsOneWarning(String column, String message) {
        assertThat(warnings("command: [ls]", column)).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            command: ['echo ${../outputs/0} ${../stage}'], outputs: [a], stage: final | value: 1
            command: [ls], shown: 1, template_config_file: t, rendered_config_file: x | value: 1
            command: [ls], needs: much                                                | path: /powerconf-run/tool/needs
            command: [ls], replicate: {'@batch': [1, 2]}                              | value: 1
            command: [ls]                                                             | value: '${scale}', scale: 2
            method: absent.Class::solve, version: 1                                   | tool: tool, path: /y
            """)
    void aKeyThatIsReadDrawsNone(String tool, String column) {
        assertThat(warnings(tool, column)).isEmpty();
    }

    @Test
    void aKeyThatIsReadKeepsItsMeaning() {
        Folder folder = new Folder(root);
        folder.runner(
                        "powerconf-run: {tool: {stage: true, depends_on: [x], command: ['echo ${../stage} ${../depends_on/0} > said']}}")
                .run();
        assertThat(folder.lines("said")).containsExactly("True x");
        assertThat(folder.warnings()).isEmpty();
    }
}
