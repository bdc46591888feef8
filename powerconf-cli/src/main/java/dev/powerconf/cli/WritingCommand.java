package dev.powerconf.cli;

import dev.powerconf.export.Output;
import java.nio.file.Path;

/** A command that writes a file for each instance. */
abstract class WritingCommand extends ConfigCommand {
    WritingCommand(Terminal terminal) {
        super(terminal);
    }

    final Output output(Path target) {
        Path place = target.toString().equals("-") ? Path.of("/dev/stdout") : target;
        Output output = Output.to(place).jobs(options.jobs).onProgress(terminal::progress);
        for (Path extension : options.common.extensions) {
            output = output.protect(extension);
        }
        return options.shard == null ? output : output.asFolder();
    }

    final void report(Output.Written written) {
        int files = written.files().size();
        if (files < written.instances()) {
            terminal.note("wrote " + files + (files == 1 ? " file" : " files") + " for " + written.instances()
                    + " instances: those with the same content share a file");
        }
    }
}
