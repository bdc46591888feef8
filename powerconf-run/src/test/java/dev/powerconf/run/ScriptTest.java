package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
    @TempDir
    Path root;

    private Run run(String shell, String items) {
        return new Folder(root)
                .runner("powerconf-run: {tool: {shell: " + shell + ", command: [" + items + "]}}")
                .run()
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sh", "bash"})
    void aFailedLineFailsTheJobAndTheNextStillRuns(String shell) {
        Run run = run(shell, "(exit 3), echo after");
        assertThat(run.detail()).isEqualTo("exit status 3");
        assertThat(run.log()).hasContent("powerconf: item 1 of command ended with status 3\nafter");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'false || true', echo ok",
                "'[ -e absent ] && rm absent', echo ok",
                "'false', 'test $? = 1 && echo ok'",
                "for x in ok, do, echo $x, done",
                "if false, then, echo no, else, echo ok, fi",
                "case a in, 'b) echo no;;', 'a) echo ok;;', esac",
                "'cat <<''END''', ok, END",
                "echo \\, ok",
                "echo ok |, cat",
                "'x=\"a', 'b\"', 'test `echo $x | wc -w` = 2 && echo ok'",
                "say(), '{', echo ok, '}', say",
                "'echo ok # it''s a comment', 'true'"
            })
    void shellThatSpansItemsOrHandlesItsFailureIsLeftAlone(String items) {
        Run run = run("sh", items);
        assertThat(run.log()).hasContent("ok");
        assertThat(run.state()).isEqualTo(Run.State.DONE);
    }

    @Test
    void anItemHasItsOwnFolder() {
        Run run = run("sh", "{command: touch a; false, working_directory: it's here}, touch b");
        assertThat(run.state()).isEqualTo(Run.State.FAILED);
        assertThat(root.resolve("it's here/a")).exists();
        assertThat(root.resolve("b")).exists();
    }
}
