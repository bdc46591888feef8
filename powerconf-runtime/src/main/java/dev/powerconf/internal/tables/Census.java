package dev.powerconf.internal.tables;

import java.util.HashSet;
import java.util.Set;

/** What one column holds, which decides how each of its cells is read. */
final class Census {
    /** Beyond this many, each label counts as a new one. */
    private static final int MOST_REMEMBERED = 1000;

    private final int[] counts = new int[Content.values().length];
    private final Set<String> seen = new HashSet<>();

    /** The different ones, since a note such as 'failed' may well outnumber the results. */
    private int labels;

    private boolean hasWords;

    void add(String cell, Content content) {
        counts[content.ordinal()]++;
        if (content == Content.LABEL && (seen.size() < MOST_REMEMBERED ? seen.add(cell) : !seen.contains(cell))) {
            labels++;
            hasWords |= !TextMarks.isBoolean(cell);
        }
    }

    int count(Content content) {
        return counts[content.ordinal()];
    }

    /** Whether it is a column of numbers, in which any other cell is a mistake. */
    boolean isNumeric() {
        int numbers = count(Content.NUMBER)
                + count(Content.COMMA_NUMBER)
                + count(Content.SPOILED)
                + (count(Content.QUANTITY) > labels ? count(Content.QUANTITY) : 0)
                + (labels == 0 ? count(Content.NOT_FINITE) : 0);
        return numbers > labels || (numbers == 1 && labels == 1);
    }

    /** Whether it has labels that are no booleans, among which NO is a gas. */
    boolean hasWords() {
        return hasWords;
    }
}
