package dev.powerconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares what was printed with what was expected. A tolerance is relative, and 0 asks for the same text. */
final class Likeness {
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.])-?\\d+(?:\\.\\d+)?(?:e[-+]?\\d+)?(?!\\w)", Pattern.UNICODE_CHARACTER_CLASS);

    private Likeness() {}

    static void assertText(String where, String got, String want, double tolerance) {
        if (tolerance == 0 || !agreesButForRounding(got, want, tolerance)) {
            assertThat(got).as(where).isEqualTo(want);
        }
    }

    private static boolean agreesButForRounding(String got, String want, double tolerance) {
        if (!NUMBER.matcher(got).replaceAll("#").equals(NUMBER.matcher(want).replaceAll("#"))) {
            return false;
        }
        Matcher a = NUMBER.matcher(got);
        Matcher b = NUMBER.matcher(want);
        while (a.find() && b.find()) {
            boolean anyInt = a.group().matches("-?\\d+") || b.group().matches("-?\\d+");
            if (anyInt
                    ? !a.group().equals(b.group())
                    : !isClose(Double.parseDouble(a.group()), Double.parseDouble(b.group()), tolerance)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isClose(double a, double b, double tolerance) {
        return a == b || (Double.isFinite(a - b) && Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b)));
    }

    /** Compares two trees as SnakeYAML builds them. An int is never like a float. */
    static void assertTree(String where, Object got, Object want, double tolerance) {
        if (want instanceof Map<?, ?> wanted && got instanceof Map<?, ?> map) {
            assertThat(map.keySet()).as(where).isEqualTo(wanted.keySet());
            wanted.forEach((key, value) -> assertTree(where + "/" + key, map.get(key), value, tolerance));
        } else if (want instanceof List<?> wanted && got instanceof List<?> list) {
            assertThat(list).as(where).hasSameSizeAs(wanted);
            for (int i = 0; i < list.size(); i++) {
                assertTree(where + "/" + i, list.get(i), wanted.get(i), tolerance);
            }
        } else if (want instanceof String wanted && got instanceof String text) {
            assertText(where, text, wanted, tolerance);
        } else if (!(want instanceof Double wanted
                && got instanceof Double number
                && isClose(number, wanted, tolerance))) {
            assertThat(got).as(where).isEqualTo(want);
        }
    }
}
