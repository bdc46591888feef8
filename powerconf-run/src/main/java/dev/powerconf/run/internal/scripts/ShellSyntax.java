package dev.powerconf.run.internal.scripts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells whether shell text ends where a new command may start. A loop, a quoted text or a here-document may be spread
 * over several items of {@code command}, and nothing may be put into the middle of one.
 */
final class ShellSyntax {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<blank>[ \\t]++|\\\\\\n|#[^\\n]*+)"
                    + "|(?<arithmetic>\\(\\([^\\n]*?\\)\\))"
                    + "|<<<|<<-?[ \\t]*+(?<marker>[^\\s;&|<>()]++)"
                    + "|(?<redirection>&>>?|>[>|&]?|<[>&]?)|(?<operator>&&|\\|\\||[\\n;&|()])"
                    + "|(?:[^\\s;&|<>()'\"`\\\\]++|\\\\[^\\n]|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*+`)++",
            Pattern.DOTALL);
    private static final Map<String, String> CLOSERS = Map.of(
            "if", "fi", "case", "esac", "for", "done", "while", "done", "until", "done", "select", "done", "{", "}");
    private static final Set<String> BEFORE_A_COMMAND =
            Set.of("if", "then", "elif", "else", "while", "until", "do", "{", "!", "time");

    private final Deque<String> closers = new ArrayDeque<>();
    private final Deque<String> markers = new ArrayDeque<>();
    private boolean atCommand = true;
    private boolean continues;
    private String previous = "";

    private final Consumer<Token> listener;

    /** A word as it is typed, an operator or a redirection. */
    record Token(String text, boolean isWord, boolean startsCommand) {}

    private ShellSyntax(Consumer<Token> listener) {
        this.listener = listener;
    }

    /** Without comments and here-documents, and as far as the text is sound. */
    static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        new ShellSyntax(tokens::add).scan(text + "\n");
        return tokens;
    }

    /** Takes text that ends with a line break. */
    static boolean isComplete(String text) {
        return !text.endsWith("\\\n") && new ShellSyntax(token -> {}).scan(text);
    }

    private boolean scan(String text) {
        Matcher token = TOKEN.matcher(text);
        int at = 0;
        while (at < text.length()) {
            if (!token.region(at, text.length()).lookingAt()) {
                return false;
            }
            at = token.end();
            if (token.group("marker") != null) {
                markers.add(token.group("marker").replaceAll("['\"\\\\]", ""));
            } else if (token.group().equals("\n")) {
                atCommand = true;
                at = skipHereDocuments(text, at);
            } else if (token.group("operator") != null) {
                listener.accept(new Token(token.group(), false, false));
                operator(token.group());
            } else if (token.group("blank") == null) {
                listener.accept(new Token(token.group(), token.group("redirection") == null, atCommand));
                word(token.group());
            }
        }
        return closers.isEmpty() && markers.isEmpty() && !continues;
    }

    private int skipHereDocuments(String text, int from) {
        int at = from;
        while (!markers.isEmpty() && at < text.length()) {
            int end = text.indexOf('\n', at);
            if (text.substring(at, end).strip().equals(markers.peek())) {
                markers.remove();
            }
            at = end + 1;
        }
        return at;
    }

    private void operator(String operator) {
        if (operator.equals("(")) {
            closers.push(")");
        } else if (operator.equals(closers.peek())) {
            closers.pop();
        }
        // After "name()" comes the body of a function.
        continues = operator.equals("&&") || operator.startsWith("|") || (operator.equals(")") && previous.equals("("));
        atCommand = true;
        previous = operator;
    }

    private void word(String word) {
        String closer = CLOSERS.get(word);
        if (atCommand && closer != null) {
            closers.push(closer);
        } else if (atCommand && word.equals(closers.peek())) {
            closers.pop();
        }
        continues = previous.equals("function") && !atCommand;
        atCommand = continues || (atCommand && BEFORE_A_COMMAND.contains(word));
        previous = word;
    }
}
