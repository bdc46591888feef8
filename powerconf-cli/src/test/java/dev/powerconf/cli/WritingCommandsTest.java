package dev.powerconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingCommandsTest {
    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void passesEachOptionToTheExporter() throws IOException {
        Path out = folder.resolve("out.txt");
        Call call = Call.of(
                "generate",
                file("c.yml", "g: {Nx: 4, dx: 1 mm, skip: null}"),
                out.toString(),
                "-n",
                "g",
                "-f",
                "C",
                "--select",
                "?x",
                "--define",
                "Nx",
                "--name",
                "G_H",
                "--keep-names");
        assertThat(call).isEqualTo(new Call(0, "", ""));
        assertThat(out).content().contains("#ifndef G_H", "#define Nx 4", "double dx = 1.0; // millimeter");
    }

    @Test
    void saysThatInstancesShareAFile() throws IOException {
        Call call = Call.of(
                "generate",
                file("c.yml", "a: {'@batch': [1, 1]}"),
                folder.resolve("out").toString());
        assertThat(call)
                .isEqualTo(new Call(0, "", "wrote 1 file for 2 instances: those with the same content share a file\n"));
    }

    @Test
    void aShardOfOneInstanceStillWritesIntoTheFolder() throws IOException {
        String config = file("c.yml", "a: {'@batch': [1, 2, 3]}");
        String template = file("in.ini.tpl", "{{a}}");
        for (String shard : List.of("1/2", "0/2")) {
            assertThat(Call.of(
                                    "render",
                                    config,
                                    template,
                                    folder.resolve("runs").toString(),
                                    "--shard",
                                    shard)
                            .status())
                    .isZero();
        }
        assertThat(folder.resolve("runs").toFile().list())
                .hasSize(3)
                .allMatch(name -> name.matches("in-\\w{32}\\.ini"));
    }

    @Test
    void anExtensionFileServesEvalAndIsNeverReplaced() throws IOException {
        String helpers = file("H.java", "public class H { public static long twice(long n) { return 2 * n; } }");
        assertThat(Call.of("eval", "twice(4)", "--extensions", helpers).out()).isEqualTo("8\n");
        assertThat(Call.of("generate", file("c.yml", "a: 1"), helpers, "--extensions", helpers)
                        .err())
                .contains("would replace the input");
    }

    @Test
    void anUnknownFormatIsAWrongCall() throws IOException {
        Call call =
                Call.of("generate", file("c.yml", "a: 1"), folder.resolve("o").toString(), "-f", "jsno");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("did you mean json?");
    }

    @Test
    void explainSaysWhichInstanceItShows() throws IOException {
        String config = file("c.yml", "a: {'@batch': [1, 2]}\nb: $(${a} * 10)");
        assertThat(Call.of("explain", config, "b").err()).contains("#0: /a = 1", "--index");
        assertThat(Call.of("explain", config, "b", "--index", "1").out()).startsWith("/b = 20");
        assertThat(Call.of("explain", config, "b", "--dot").out()).startsWith("digraph");
    }
}
