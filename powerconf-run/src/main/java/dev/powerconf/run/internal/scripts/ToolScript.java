package dev.powerconf.run.internal.scripts;

import dev.powerconf.run.internal.system.Programs;
import dev.powerconf.run.internal.tools.Command;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Writes the script of one instance. As in any script, the lines after a failed one still run; but the script fails.
 */
public final class ToolScript {
    private static final Set<String> POSIX_SHELLS = Set.of("sh", "bash", "dash", "ash", "ksh", "mksh", "zsh");

    private static final String CHECK = """
            powerconf_status=0
            powerconf_check() {
              [ "$1" -eq 0 ] && return
              echo "powerconf: item $2 of command ended with status $1" >&2
              [ "$powerconf_status" -ne 0 ] || powerconf_status=$1
            }
            """;

    /** A false condition is an answer, not a failure. */
    private static final Pattern CONDITION = Pattern.compile("\\s*(\\[\\[?|test|!)\\s[^\\n]*\\s*");

    private static final Pattern READS_STATUS = Pattern.compile("\\$\\{?(\\?|PIPESTATUS|pipestatus)");

    private ToolScript() {}

    public static String of(Command command) {
        boolean posix = command.shell().stream()
                .anyMatch(word -> POSIX_SHELLS.contains(word.substring(word.lastIndexOf('/') + 1)));
        StringBuilder script = new StringBuilder(shebang(command.shell()))
                .append(posix ? CHECK : "")
                .append(enter(command.directory()));
        StringBuilder statement = new StringBuilder();
        List<Command.Step> steps = command.steps();
        for (int i = 0; i < steps.size(); i++) {
            Command.Step step = steps.get(i);
            boolean last = i == steps.size() - 1;
            Path own = step.directory();
            if (own != null) {
                script.append("mkdir -p ")
                        .append(Programs.quote(own))
                        .append('\n')
                        .append(enter(own));
            }
            String line = step.text().endsWith("\n") ? step.text() : step.text() + "\n";
            script.append(line);
            statement.append(line);
            if (posix && ShellSyntax.isComplete(statement.toString())) {
                boolean handled = !last
                        && (CONDITION.matcher(statement).matches()
                                || (own == null
                                        && READS_STATUS
                                                .matcher(steps.get(i + 1).text())
                                                .find()));
                script.append(handled ? "" : "powerconf_check $? " + (i + 1) + "\n");
                statement.setLength(0);
            }
            if (own != null && !last) {
                script.append(enter(command.directory()));
            }
        }
        if (posix) {
            // Where the end of the last statement was not found, the blank line ends it and its status still counts.
            script.append(statement.isEmpty() ? "" : "\npowerconf_check $? " + steps.size() + "\n");
            script.append("exit \"$powerconf_status\"\n");
        }
        return script.toString();
    }

    private static String shebang(List<String> shell) {
        String finder = shell.size() == 1 ? "/usr/bin/env " : "/usr/bin/env -S ";
        return "#! " + (shell.get(0).startsWith("/") ? "" : finder) + String.join(" ", shell) + "\n";
    }

    private static String enter(Path directory) {
        return "cd " + Programs.quote(directory) + " || exit 1\n";
    }
}
