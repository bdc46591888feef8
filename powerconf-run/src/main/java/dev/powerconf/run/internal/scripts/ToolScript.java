package dev.powerconf.run.internal.scripts;

import dev.powerconf.run.internal.system.Programs;
import dev.powerconf.run.internal.tools.Command;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes the script of one instance. As in any script, the lines after a failed one still run; but the script fails.
 */
public final class ToolScript {

    private static final String CHECK = """
            powerconf_status=0
            powerconf_check() {
              [ "$1" -eq 0 ] && return
              echo "powerconf: item $2 of command ended with status $1" >&2
              [ "$powerconf_status" -ne 0 ] || powerconf_status=$1
            }
            """;

    /** Under {@code set -e} the shell leaves before the check of an item. */
    private static final String CHECK_ON_EXIT = """
            powerconf_left() { case $- in *e*) powerconf_check "$1" "$powerconf_item" ;; esac; }
            trap 'powerconf_left $?' EXIT
            """;

    private static final Pattern STOPS_ON_ERROR = Pattern.compile("(^|\\s)-[a-zA-Z]*e[a-zA-Z]*\\b|errexit");

    /** A false condition is an answer, not a failure. */
    private static final Pattern CONDITION = Pattern.compile("\\s*(\\[\\[?|test|!)\\s[^\\n]*\\s*");

    private static final Pattern READS_STATUS = Pattern.compile("\\$\\{?(\\?|PIPESTATUS|pipestatus)");

    private ToolScript() {}

    public static String of(Command command) {
        boolean posix = command.isPosix();
        boolean namesItems = posix && mayStopOnError(command);
        StringBuilder script = new StringBuilder(shebang(command.shell()))
                .append(posix ? CHECK : "")
                .append(namesItems ? "powerconf_item=1\n" + CHECK_ON_EXIT : "")
                .append(enter(command.directory()));
        StringBuilder statement = new StringBuilder();
        List<Command.Step> steps = command.steps();
        for (int i = 0; i < steps.size(); i++) {
            Command.Step step = steps.get(i);
            boolean last = i == steps.size() - 1;
            if (namesItems
                    && statement.isEmpty()
                    && !READS_STATUS.matcher(step.text()).find()) {
                script.append("powerconf_item=").append(i + 1).append('\n');
            }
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
            script.append(namesItems ? "set +e\n" : "").append("exit \"$powerconf_status\"\n");
        }
        return script.toString();
    }

    private static boolean mayStopOnError(Command command) {
        return Stream.concat(
                        command.shell().stream(),
                        command.steps().stream().map(Command.Step::text).filter(text -> text.contains("set ")))
                .anyMatch(text -> STOPS_ON_ERROR.matcher(text).find());
    }

    private static String shebang(List<String> shell) {
        String finder = shell.size() == 1 ? "/usr/bin/env " : "/usr/bin/env -S ";
        return "#! " + (shell.get(0).startsWith("/") ? "" : finder) + String.join(" ", shell) + "\n";
    }

    private static String enter(Path directory) {
        return "cd " + Programs.quote(directory) + " || exit 1\n";
    }
}
