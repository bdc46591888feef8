package dev.powerconf.export.internal.problems;

import dev.powerconf.ConfigTree;
import dev.powerconf.Location;
import dev.powerconf.Problem;
import dev.powerconf.internal.values.Quantity;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the warnings of one export while its instances are checked, on any number of threads. One cause is one
 * warning, and neither the warnings nor their order depend on which thread met them.
 */
public final class ExportWarnings {
    /** For texts that have been checked already, or whose caller takes no warnings. */
    public static final ExportWarnings IGNORED = new ExportWarnings(false, null);

    private static final int MOST_DELIVERED = 100;
    private static final Comparator<Problem> BY_PLACE = Comparator.comparing(
                    Problem::location,
                    Comparator.comparing(Location::file)
                            .thenComparingInt(Location::line)
                            .thenComparingInt(Location::column))
            .thenComparing(Problem::path)
            .thenComparing(Problem::message);

    private final boolean wanted;
    private final @Nullable UnitChanges unitChanges;
    private final Map<String, Problem> byCause = new ConcurrentHashMap<>();

    private ExportWarnings(boolean wanted, @Nullable UnitChanges unitChanges) {
        this.wanted = wanted;
        this.unitChanges = unitChanges;
    }

    public static ExportWarnings forInstances(long count) {
        return new ExportWarnings(true, count > 1 ? new UnitChanges() : null);
    }

    /** Whether it is worth looking for causes. */
    public boolean areWanted() {
        return wanted;
    }

    /** Whether it is worth calling {@link #noteBareNumber}. */
    public boolean comparesUnits() {
        return unitChanges != null;
    }

    /** Of the warnings with one cause, the first in the file is kept. */
    public void warn(String cause, ConfigTree value, String message) {
        if (wanted) {
            Problem error = value.problem(message);
            // The same warning may come from many instances, and must be equal for all.
            List<String> details = error.details().stream()
                    .filter(line -> !line.startsWith("in instance "))
                    .toList();
            add(cause, new Problem(Problem.Severity.WARNING, error.location(), error.path(), message, details));
        }
    }

    public void warn(Path file, String message) {
        if (wanted) {
            add(
                    message,
                    new Problem(Problem.Severity.WARNING, new Location(file.toString(), 0, 0), "", message, List.of()));
        }
    }

    private void add(String cause, Problem warning) {
        byCause.merge(cause, warning, BinaryOperator.minBy(BY_PLACE));
    }

    /**
     * Notes that a number is written without its unit, which must then be the same in every instance.
     *
     * @param constant the path of the array that holds the value, or else its own
     * @param written the number in the unit that it is written in
     */
    public void noteBareNumber(long instance, String constant, ConfigTree value, Quantity written) {
        if (unitChanges != null) {
            unitChanges.note(instance, constant, value, written);
        }
    }

    /** Ends the check. This is the only way out for a warning, and a listener that throws stops the export. */
    public void deliverTo(Consumer<Problem> listener) {
        if (unitChanges != null) {
            unitChanges.forEach(change -> warn("unit of " + change.constant(), change.value(), change.message()));
        }
        byCause.values().stream().sorted(BY_PLACE).limit(MOST_DELIVERED).forEach(listener);
    }
}
