package dev.powerconf.internal.read;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds SnakeYAML's scanner from a string. Its own reader copies its window for each kilobyte of a long token, which is
 * quadratic. This one also shows the scanner a space for a no-break space, and for a tab that is not indentation, while
 * the text of a scalar keeps them.
 */
final class TextCursor extends StreamReader {
    private static final int[] NO_SNIPPET = {};

    private final String text;
    private final boolean allFlow;
    private int at;
    private int line;
    private int lineStart;
    private int documentStart;
    private int indentationTabsFrom;
    private int indentationTabsTo;
    private int checkedTo;

    /** Whether the parser is between brackets, where indentation means nothing. */
    boolean inFlow;

    TextCursor(String text) {
        super("");
        String content = text.stripLeading();
        this.text = text;
        this.allFlow = content.startsWith("{") || content.startsWith("[");
    }

    @Override
    public Mark getMark() {
        return new Mark("", at, line, getColumn(), NO_SNIPPET, 0);
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int ahead) {
        if (at + ahead >= text.length()) {
            return 0;
        }
        char c = text.charAt(at + ahead);
        if (c == '\t') {
            return !allFlow && !inFlow && indents(at + ahead) ? c : ' ';
        }
        if (c == 't' && endsTightReset(at + ahead)) {
            return ' ';
        }
        if (c == '/' && at + ahead > 0 && text.charAt(at + ahead - 1) == '\\') {
            // An escape that the scanner knows stands in, and Escapes puts the value right.
            return '0';
        }
        return c == '\u00a0' || c == '\u202f' ? ' ' : c;
    }

    /**
     * The scanner needs a space after a tag, which YAML 1.2 does not in <code>{a: !reset}</code>. The last letter
     * stands in for one.
     */
    private boolean endsTightReset(int last) {
        return text.startsWith(": " + Tagged.RESET, last - Tagged.RESET.length() - 1)
                && (text.startsWith("}", last + 1) || text.startsWith(",", last + 1));
    }

    /** Looks at each run of white space once. */
    private boolean indents(int tab) {
        if (tab < indentationTabsFrom || tab >= checkedTo) {
            int from = tab;
            int to = tab;
            while (from > 0 && " \t".indexOf(text.charAt(from - 1)) >= 0) {
                from--;
            }
            while (to < text.length() && " \t".indexOf(text.charAt(to)) >= 0) {
                to++;
            }
            boolean leadsContent = (from == 0 || text.charAt(from - 1) == '\n')
                    && to < text.length()
                    && "\n#".indexOf(text.charAt(to)) < 0;
            indentationTabsFrom = from;
            indentationTabsTo = leadsContent ? to : from;
            checkedTo = to;
        }
        return tab < indentationTabsTo;
    }

    @Override
    public void forward() {
        forward(1);
    }

    @Override
    public void forward(int length) {
        for (int end = Math.min(text.length(), at + length); at < end; ) {
            char c = text.charAt(at++);
            if (c == '\n' || c == '\u0085' || c == '\u2028' || c == '\u2029') {
                line++;
                lineStart = at;
            }
        }
    }

    @Override
    public String prefix(int length) {
        return text.substring(at, Math.min(text.length(), at + length));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        at += prefix.length();
        return prefix;
    }

    @Override
    public int getColumn() {
        return at - lineStart;
    }

    @Override
    public int getDocumentIndex() {
        return at - documentStart;
    }

    @Override
    public void resetDocumentIndex() {
        documentStart = at;
    }

    @Override
    public int getIndex() {
        return at;
    }

    @Override
    public int getLine() {
        return line;
    }
}
