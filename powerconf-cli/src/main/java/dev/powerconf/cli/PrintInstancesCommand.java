package dev.powerconf.cli;

import dev.powerconf.Instance;
import dev.powerconf.Sweep;
import picocli.CommandLine.Command;

@Command(description = "Print each instance as YAML, separated by ---.")
final class PrintInstancesCommand extends ConfigCommand {
    static final String NAME = "print-instances";

    /** A larger sweep starts to print at once, and stops at its first bad instance. */
    private static final int MOST_CHECKED_FIRST = 100_000;

    PrintInstancesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        print(load(), terminal);
    }

    static Sweep checkedIfSmall(Sweep sweep) {
        if (sweep.size() <= MOST_CHECKED_FIRST) {
            sweep.check();
        }
        return sweep;
    }

    static void print(Sweep sweep, Terminal terminal) {
        String separator = "";
        for (Instance instance : checkedIfSmall(sweep)) {
            terminal.print(separator + instance.tree().toYaml());
            separator = "---\n";
        }
    }
}
