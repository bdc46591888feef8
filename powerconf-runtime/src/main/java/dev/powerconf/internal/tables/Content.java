package dev.powerconf.internal.tables;

import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.units.Units;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of a cell looks like, before its column is known. */
enum Content {
    EMPTY,
    NUMBER,
    /** A number with a decimal comma, and perhaps a unit. */
    COMMA_NUMBER,
    /** Such as {@code nan} or {@code -Inf}, which among words is a word. */
    NOT_FINITE,
    QUANTITY,
    EXPRESSION,
    /** Meant as a number, and none: grouped digits, or a spreadsheet's error. */
    SPOILED,
    /** A word that stands for no value, such as {@code n/a}. */
    MISSING,
    /** Text by its {@link TextMarks}. */
    MARKED,
    LABEL;

    private static final Pattern FORTRAN =
            Pattern.compile("[-+]?(?:(?:\\d++\\.\\d*+|\\.\\d++)[dD][-+]?|\\d++[dD][-+])\\d++");
    private static final Pattern OTHER_BASE = Pattern.compile("[-+]?0(?:x[\\da-fA-F_]++|b[01_]++)");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+−]?\\d*+,\\d++(?:[eEdD][-+]?\\d++)?");
    private static final Pattern GROUPED = Pattern.compile(
            "[-+−]?\\d{1,3}+(?:(?:[,'’\\h]\\d{3})++(?:[.,]\\d++)?|(?:\\.\\d{3})++,\\d++)|\\(\\d[\\d.,]*+\\)|\\d[\\d.,]*+-|–\\d[\\d.,]*+");
    private static final Pattern ERROR = Pattern.compile("#(?:N/A|NV|[\\p{Lu}/0_]++[!?]|#{2,}+)|Err:\\d++|\\*{3,}+");
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final Set<String> NOT_FINITE_WORDS = Set.of("nan", "inf", "infinity", ".nan", ".inf");
    private static final Set<String> MISSING_WORDS =
            Set.of("na", "n/a", "n.a.", "<na>", "n.d.", "-", "--", "---", "–", "—", "?", ".");

    static Content of(String cell, Units units) {
        int end = NumberText.end(cell, 0);
        if (end > 0 && end == cell.length()) {
            return NUMBER;
        }
        if (NULLS.contains(cell)) {
            return EMPTY;
        }
        if (TextMarks.textOf(cell) != null) {
            return MARKED;
        }
        if (cell.contains("$(") || cell.contains("${")) {
            return EXPRESSION;
        }
        if (cell.length() < 10) {
            String word = cell.toLowerCase(Locale.ROOT);
            if (NOT_FINITE_WORDS.contains(word.substring(NumberText.skipSign(word, 0)))) {
                return NOT_FINITE;
            }
            if (MISSING_WORDS.contains(word)) {
                return MISSING;
            }
        }
        return isError(cell) ? SPOILED : Character.isLetter(cell.charAt(0)) ? LABEL : ofDigits(cell, end, units);
    }

    private static Content ofDigits(String cell, int numberEnd, Units units) {
        if (FORTRAN.matcher(cell).matches() || OTHER_BASE.matcher(cell).matches()) {
            return NUMBER;
        }
        Matcher comma = WITH_COMMA.matcher(cell);
        if (comma.lookingAt() && (comma.end() == cell.length() || isUnitAt(cell, comma.end(), units))) {
            return COMMA_NUMBER;
        }
        if (GROUPED.matcher(cell).matches()) {
            return SPOILED;
        }
        return numberEnd > 0 && isUnitAt(cell, numberEnd, units) ? QUANTITY : LABEL;
    }

    private static boolean isUnitAt(String cell, int at, Units units) {
        return NumberText.isSpace(cell.charAt(at)) && units.tryParse(NumberText.strip(cell.substring(at))) != null;
    }

    /** Whether it is what a spreadsheet or Fortran writes for a number that it could not compute or fit. */
    static boolean isError(String cell) {
        return !cell.isEmpty()
                && "#E*".indexOf(cell.charAt(0)) >= 0
                && ERROR.matcher(cell).matches();
    }

    /** Whether a row that holds it is one of data, and not of names. */
    boolean isValue() {
        return this == NUMBER || this == COMMA_NUMBER || this == QUANTITY || this == EXPRESSION || this == SPOILED;
    }

    /** A cell of this kind in a column of numbers, as YAML would write it. */
    String respell(String cell) {
        if (this == NOT_FINITE) {
            String word = cell.toLowerCase(Locale.ROOT);
            return word.endsWith("nan") ? ".nan" : cell.substring(0, NumberText.skipSign(cell, 0)) + ".inf";
        }
        if (this != COMMA_NUMBER && (this != NUMBER || cell.indexOf('x') >= 0)) {
            return cell;
        }
        int end = 0;
        while (end < cell.length() && !NumberText.isSpace(cell.charAt(end))) {
            end++;
        }
        String number =
                cell.substring(0, end).replace(',', '.').replace('D', 'e').replace('d', 'e');
        return end == cell.length() ? number : number + cell.substring(end);
    }
}
