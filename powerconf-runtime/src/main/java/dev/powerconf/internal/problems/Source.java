package dev.powerconf.internal.problems;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one input, with its name and the include that led to it. */
public final class Source {
    private final String name;
    private final String text;
    private final @Nullable Path file;
    private final @Nullable Origin includedFrom;
    private volatile int @Nullable [] lineStarts;

    public Source(String name, String text, @Nullable Path file, @Nullable Origin includedFrom) {
        this.name = name;
        this.text = text;
        this.file = file;
        this.includedFrom = includedFrom;
    }

    public static Source of(String name, String text) {
        return new Source(name, text, null, null);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The file on disk, if the text came from one. */
    public @Nullable Path file() {
        return file;
    }

    /** Whether it is a resource that is no file on disk, as one in a jar. Text that a caller gave has no such name. */
    public boolean isPacked() {
        return file == null && !name.isEmpty() && !name.startsWith("<") && !name.startsWith("--");
    }

    public @Nullable Origin includedFrom() {
        return includedFrom;
    }

    /** The line that holds an offset, from 1. */
    public int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int lineCount() {
        return lineStarts().length;
    }

    public int startOfLine(int line) {
        return lineStarts()[line - 1];
    }

    public int endOfLine(int line) {
        int[] starts = lineStarts();
        return line < starts.length ? starts[line] - 1 : text.length();
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = IntStream.rangeClosed(0, text.length())
                    .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                    .toArray();
            lineStarts = starts;
        }
        return starts;
    }
}
