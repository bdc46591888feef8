package dev.powerconf.internal.tables;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.units.Units;
import dev.powerconf.internal.values.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one column holds, which decides how each of its cells is read. */
final class Census {
    /** Beyond this many, each label counts as a new one. */
    private static final int MOST_REMEMBERED = 1000;

    private static final Pattern CODE = Pattern.compile("(?=\\S*\\d)(?=\\S*\\p{L})\\S++");
    private static final Pattern CODE_OR_NUMBER = Pattern.compile("0\\d++|\\d++[eE]\\d++|0[xb]\\w++");

    private final String text;
    private final Units units;
    private final int[] counts = new int[Content.values().length];
    private final Map<String, Text> seen = new HashMap<>();

    /** The different ones, since a note such as 'failed' may well outnumber the results. */
    private int labels;

    private int plainNumbers;
    private int wholeNumbers;

    /** Those such as 007 and 1E3, which among codes are codes. */
    private int doubtfulNumbers;

    private boolean hasWords;
    private boolean hasOnlyPlainWords = true;

    /** Whether a label mixes digits and letters, and whether one does that is not a number with a unit. */
    private boolean hasCodes;

    private boolean hasClearCodes;

    /** The first rows with a label, with leading zeros, and with a quantity in C or F. */
    @Nullable
    Row firstLabel;

    @Nullable
    Row firstPadded;

    @Nullable
    Row firstInDegrees;

    Census(String text, Units units) {
        this.text = text;
        this.units = units;
    }

    void add(Row row, int column) {
        int from = row.startOf(column);
        int to = row.endOf(column);
        Num plain = NumberText.parseShort(text, from, to);
        if (plain != null
                && !(text.charAt(from) == '0' && NumberText.isDigit(text, from + 1))
                && !hasCapitalE(from, to)) {
            counts[Content.NUMBER.ordinal()]++;
            plainNumbers++;
            wholeNumbers += plain.isInt() ? 1 : 0;
            return;
        }
        String cell = row.cell(column);
        boolean isKnown = seen.containsKey(cell);
        Content content = isKnown ? Content.LABEL : Content.of(cell, units);
        counts[content.ordinal()]++;
        if (content == Content.LABEL) {
            hasOnlyPlainWords &= cell.length() == to - from;
            if (!isKnown) {
                addLabel(row, cell);
            }
        } else if (content == Content.NUMBER) {
            boolean isPadded = cell.length() > 1
                    && cell.charAt(0) == '0'
                    && NumberText.isDigit(cell, 1)
                    && CODE_OR_NUMBER.matcher(cell).matches();
            plainNumbers += plain != null ? 1 : 0;
            wholeNumbers += cell.indexOf('.') < 0 ? 1 : 0;
            doubtfulNumbers += isPadded
                            || (cell.indexOf('E') > 0
                                    && CODE_OR_NUMBER.matcher(cell).matches())
                    ? 1
                    : 0;
            firstPadded = firstPadded == null && isPadded ? row : firstPadded;
        } else if (content == Content.QUANTITY && firstInDegrees == null && cell.matches("\\S++ [CF]")) {
            firstInDegrees = row;
        }
    }

    private boolean hasCapitalE(int from, int to) {
        // An exponent of a short number has one or two digits.
        return to - from > 2 && (text.charAt(to - 2) == 'E' || text.charAt(to - 3) == 'E');
    }

    private void addLabel(Row row, String cell) {
        if (seen.size() < MOST_REMEMBERED) {
            seen.put(cell, new Text(cell));
        }
        labels++;
        firstLabel = firstLabel == null ? row : firstLabel;
        boolean isBoolean = TextMarks.isBoolean(cell);
        hasWords |= !isBoolean;
        hasOnlyPlainWords &= !isBoolean && Character.isLetter(cell.charAt(0)) && !cell.startsWith("inf ");
        if (!hasClearCodes && CODE.matcher(cell).matches()) {
            hasCodes = true;
            hasClearCodes = !isGluedQuantity(cell);
        }
    }

    private boolean isGluedQuantity(String cell) {
        int end = NumberText.end(cell, 0);
        return end > 0 && units.tryParse(cell.substring(end)) != null;
    }

    /** A label that repeats is held once, however many records take it. */
    Text label(String cell) {
        Text known = seen.get(cell);
        return known != null ? known : new Text(cell);
    }

    int count(Content content) {
        return counts[content.ordinal()];
    }

    /** Whether it is a column of numbers, in which any other cell is a mistake. */
    boolean isNumeric() {
        int numbers = count(Content.NUMBER)
                - (hasCodes ? doubtfulNumbers : 0)
                + count(Content.COMMA_NUMBER)
                + count(Content.SPOILED)
                + (count(Content.QUANTITY) > labels ? count(Content.QUANTITY) : 0)
                + (labels == 0 ? count(Content.NOT_FINITE) : 0);
        return numbers > labels || (numbers == 1 && labels == 1);
    }

    boolean hasOnlyWholeNumbers() {
        return wholeNumbers == count(Content.NUMBER) && count(Content.COMMA_NUMBER) + count(Content.QUANTITY) == 0;
    }

    /** The cells that are ordinary numbers, or else ordinary words. */
    int plainCells(boolean numbers) {
        return numbers ? plainNumbers : hasOnlyPlainWords ? count(Content.LABEL) : 0;
    }

    /** Whether a cell in a column of words is text, though YAML or a warning would take it for something else. */
    boolean makesText(String cell, Content content) {
        if (content == Content.NUMBER) {
            return hasCodes && CODE_OR_NUMBER.matcher(cell).matches();
        }
        // Among other words NO is a gas, and among other codes 2K is a well.
        return content == Content.LABEL
                && (TextMarks.isBoolean(cell)
                        ? hasWords && cell.length() < 4
                        : hasClearCodes
                                && NumberText.isDigit(cell, 0)
                                && cell.matches("\\d[\\p{L}\\d]*+")
                                && !(isGluedQuantity(cell) && cell.matches(".*\\p{Ll}.*")));
    }
}
