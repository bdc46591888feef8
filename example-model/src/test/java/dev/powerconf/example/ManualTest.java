package dev.powerconf.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void theManualShowsTheBinderAsItIsWritten() throws IOException {
        String binder = Files.readString(
                Path.of("target/generated-sources/annotations/dev/powerconf/example/Grid_Binder.java"));
        assertThat(Files.readString(Path.of("../docs/binding.md"))).contains(binder.substring(binder.indexOf("/**")));
    }
}
