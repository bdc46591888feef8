package dev.powerconf.cli;

import dev.powerconf.internal.problems.Version;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The table of commands, and the parsing of a call. */
@Command(
        name = "powerconf",
        description = "Renders YAML with units, expressions and sweeps into instances.",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        version = "powerconf " + Version.NUMBER,
        usageHelpAutoWidth = false)
final class Commands {
    private Commands() {}

    private static Map<String, Supplier<Object>> table(Terminal terminal) {
        Map<String, Supplier<Object>> table = new LinkedHashMap<>();
        table.put(PrintInstancesCommand.NAME, () -> new PrintInstancesCommand(terminal));
        table.put("count", () -> new CountCommand(terminal));
        table.put("list", () -> new ListCommand(terminal));
        table.put("validate", () -> new ValidateCommand(terminal));
        table.put("eval", () -> new EvalCommand(terminal));
        table.put("units", () -> new UnitsCommand(terminal));
        table.putAll(RunCommands.table(terminal));
        return table;
    }

    static int execute(String[] arguments, Terminal terminal) {
        CommandLine line = new CommandLine(new Commands());
        Map<String, Supplier<Object>> table = table(terminal);
        // Each command that picocli inspects slows the start, so it sees only the one that is named.
        boolean named = arguments.length > 0 && table.containsKey(arguments[0]);
        table.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        StringWriter help = new StringWriter();
        StringWriter complaints = new StringWriter();
        line.setExpandAtFiles(false).setOut(new PrintWriter(help)).setErr(new PrintWriter(complaints));
        line.getSubcommands().values().stream()
                .filter(each -> each.getCommand() instanceof EvalCommand)
                .forEach(each -> each.setUnmatchedOptionsArePositionalParams(true));
        line.setExecutionExceptionHandler((cause, command, parsed) -> terminal.fail(cause));
        int status = line.execute(arguments);
        terminal.print(help.toString());
        complaints.toString().lines().forEach(terminal::note);
        return status;
    }
}
