package dev.powerconf.cli;

import dev.powerconf.Sweep;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Check every instance, against a record type if one is given.")
final class ValidateCommand extends ConfigCommand {
    @Parameters(index = "1..*", hidden = true)
    List<String> scripts = new ArrayList<>();

    @Option(names = "--type", paramLabel = "CLASS", description = "The full name of a @ConfigNode type.")
    @Nullable
    String type;

    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description = "The folders and jars that hold the type and its binder (default: the current folder).")
    String classpath = ".";

    ValidateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        if (!scripts.isEmpty()) {
            throw options.common.wrongCall(
                    "validate takes one file, and runs no Python. Put conditions under '@assert' in the file, or check it against a Java record with --type");
        }
        Sweep sweep;
        if (type == null) {
            sweep = load();
            sweep.check();
        } else {
            Class<?> bound = ClassPath.load(type, classpath);
            sweep = options.load(options.loader(terminal).unitsOf(bound), config);
            sweep.check(bound);
        }
        terminal.println(
                config + ": " + sweep.size() + (sweep.size() == 1 ? " instance" : " instances") + ", no errors found");
    }
}
