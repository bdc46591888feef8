package dev.powerconf.cli;

import dev.powerconf.Instance;
import dev.powerconf.Sweep;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
        description = "Print the index, the id and the swept values of each instance.",
        footer = {"  powerconf list sweep.yml --shard 0/4"})
final class ListCommand extends ConfigCommand {
    ListCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        Sweep sweep = PrintInstancesCommand.checkedIfSmall(load(), options.checkingJobs());
        String row = "%-"
                + (sweep.size() == 0
                        ? 5
                        : Math.max(
                                5,
                                Long.toString(sweep.get(sweep.size() - 1).index())
                                        .length())) + "s  %-32s  %s";
        terminal.println(String.format(Locale.ROOT, row, "index", "id", "swept values"));
        for (Instance instance : sweep) {
            String values = instance.parameters().entrySet().stream()
                    .map(each -> each.getKey() + " = " + each.getValue().replace("\n", "\\n"))
                    .collect(Collectors.joining(", "));
            terminal.println(String.format(Locale.ROOT, row, instance.index(), instance.id(), values)
                    .stripTrailing());
        }
    }
}
