package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes config files into a test's folder, and binds them as a user would. */
record Configs(Path folder) {
    Path write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    <T> T one(Class<T> type, String yaml) {
        return Powerconf.bindOne(type, write("config.yml", yaml));
    }

    <T> List<T> all(Class<T> type, String yaml) {
        return Powerconf.bind(type, write("config.yml", yaml));
    }

    List<Problem> problems(Class<?> type, String yaml) {
        ConfigException refusal = catchThrowableOfType(ConfigException.class, () -> all(type, yaml));
        assertThat(refusal).as("the refusal of %s", yaml).isNotNull();
        return refusal.problems();
    }

    /** The only problem, as "line path: message". */
    String problem(Class<?> type, String yaml) {
        List<Problem> problems = problems(type, yaml);
        assertThat(problems).hasSize(1);
        return problems.get(0).location().line() + " " + problems.get(0).path() + ": "
                + problems.get(0).message();
    }
}
