package dev.powerconf.run.internal.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells below one heading. A double takes eight bytes, and a value that repeats is kept once. */
final class Column {
    private static final int MOST_SHARED = 4096;

    private final Heading heading;
    private final Map<String, Cell> shared = new HashMap<>();
    private double[] reals = {};
    private @Nullable Cell[] others = {};
    private int size;

    Column(Heading heading) {
        this.heading = heading;
    }

    Heading heading() {
        return heading;
    }

    void add(Cell cell) {
        if (cell instanceof Cell.Real real) {
            reals = size < reals.length ? reals : Arrays.copyOf(reals, size + size / 2 + 16);
            reals[size++] = real.value();
        } else {
            others = size < others.length ? others : Arrays.copyOf(others, size + size / 2 + 16);
            others[size++] = share(cell);
        }
    }

    /** By text, since 1 m equals 100 cm and prints otherwise. */
    private Cell share(Cell cell) {
        String text = cell.text();
        Cell known = shared.size() < MOST_SHARED ? shared.putIfAbsent(text, cell) : shared.get(text);
        return known != null && known.equals(cell) ? known : cell;
    }

    Cell get(int row) {
        Cell other = row < others.length ? others[row] : null;
        return other == null ? Cell.of(reals[row]) : other;
    }
}
