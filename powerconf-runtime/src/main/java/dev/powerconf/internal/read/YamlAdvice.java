package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Source;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Puts SnakeYAML's complaints into words that say what to change. */
final class YamlAdvice {
    private YamlAdvice() {}

    /**
     * The refusal of the line that holds an offset, if it starts with a space that YAML takes for a letter; else null.
     */
    static @Nullable Fault wideIndentation(String text, int offset) {
        int at = text.lastIndexOf('\n', offset - 1) + 1;
        while (at < text.length() && " \t\u00a0\u202f".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        char c = at < text.length() ? text.charAt(at) : 'x';
        return Character.getType(c) != Character.SPACE_SEPARATOR && c != '\u200b'
                ? null
                : new Fault("this line is indented with the special space U+"
                                + HexFormat.of().withUpperCase().toHexDigits(c)
                                + ", which YAML takes for a letter; indent with plain spaces")
                        .at(at, at + 1);
    }

    static Fault explain(MarkedYAMLException error, Source source, boolean inFlow) {
        String text = source.text();
        Mark context = error.getContextMark();
        int at = Math.min(
                text.length(),
                error.getProblemMark() == null ? 0 : error.getProblemMark().getIndex());
        String problem = String.valueOf(error.getProblem());
        boolean unclosed = problem.contains("end of stream")
                || problem.contains("<stream end>")
                || problem.contains("could not find expected ':'");
        at = unclosed && context != null ? Math.min(text.length(), context.getIndex()) : at;
        String foreign = OtherLanguages.refusal(source);
        Fault other = foreign != null ? new Fault(foreign).at(at, at + 1) : wideIndentation(text, at);
        if (other != null) {
            return other;
        }
        String before = text.substring(text.lastIndexOf('\n', at - 1) + 1, at);
        return new Fault(cause(problem, before, text.substring(at, Math.min(text.length(), at + 40)), inFlow, unclosed))
                .at(at, at + 1);
    }

    private static String cause(String problem, String before, String after, boolean inFlow, boolean unclosed) {
        if (after.startsWith("\t")) {
            return "a tab cannot indent YAML; use spaces";
        }
        if (after.startsWith("```")) {
            return "``` marks code in Markdown, and is not YAML; remove this line";
        }
        if (after.startsWith("@")) {
            return "YAML needs quotes around text that starts with @; write '" + after.split("[^@\\w]", 2)[0] + "'";
        }
        if (before.contains("$(") || before.endsWith("$")) {
            return "YAML reads " + (inFlow ? "the braces, brackets and commas" : "the ': '")
                    + " in this expression as its own; put the whole value in quotes, as in \"$(...)\"";
        }
        if (problem.contains("escape")) {
            return "a backslash starts an escape inside double quotes; use single quotes, or write \\\\";
        }
        if (problem.contains("could not find expected ':'")) {
            return "expected 'key: value' on this line, with a space after the colon";
        }
        if (unclosed) {
            return "the " + (after.startsWith("\"") || after.startsWith("'") ? "quote" : "bracket")
                    + " that opens here is not closed";
        }
        if (problem.contains("mapping values are not allowed")) {
            return "a key cannot start here; check the indentation and the colon of the line above, or quote a value that holds ': '";
        }
        if (before.stripTrailing().endsWith("]") && !inFlow) {
            return "nothing can follow a list; for a list with a unit, quote it all, as in \"[1, 2] cm\"";
        }
        if (problem.contains("expected <block end>")) {
            return before.isBlank()
                    ? "the indentation of this line matches no line above"
                    : "nothing can follow a quoted value; put the quotes around all of it";
        }
        return "bad YAML: " + problem;
    }
}
