package dev.powerconf.export.internal.problems;

import dev.powerconf.ConfigTree;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Quantity;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Finds the numbers that are written in one unit for one instance, and in another for the next. Thread-safe. */
final class UnitChanges {
    /** A constant, with its first value in a second unit. */
    record Change(String constant, ConfigTree value, String message) {}

    private record Sighting(long instance, String constant, ConfigTree value, Unit unit) {}

    /** By a value's path, and then by the size of a unit: the first instance that has it. */
    private final Map<String, Map<List<Object>, Sighting>> sightings = new ConcurrentHashMap<>();

    void note(long instance, String constant, ConfigTree value, Quantity written) {
        if (written.isPlainZero()) {
            return;
        }
        sightings
                .computeIfAbsent(value.path(), path -> new ConcurrentHashMap<>())
                .merge(
                        sizeOf(written.unit()),
                        new Sighting(instance, constant, value, written.unit()),
                        (one, other) -> one.instance <= other.instance ? one : other);
    }

    /** Two names for one size, such as J and N*m, give a number the same meaning. */
    private static List<Object> sizeOf(Unit unit) {
        return List.of(unit.bases().withoutCount(), unit.factor(), unit.offset().toDouble(), unit.isLevel());
    }

    void forEach(Consumer<Change> action) {
        for (Map<List<Object>, Sighting> bySize : sightings.values()) {
            if (bySize.size() > 1) {
                List<Sighting> seen = bySize.values().stream()
                        .sorted(Comparator.comparingLong(Sighting::instance))
                        .toList();
                action.accept(change(seen.get(0), seen.get(1)));
            }
        }
    }

    private static Change change(Sighting first, Sighting second) {
        boolean converts =
                first.unit.bases().withoutCount().equals(second.unit.bases().withoutCount());
        return new Change(
                second.constant,
                second.value,
                "this is written " + describe(second) + ", but " + describe(first)
                        + ", and the program gets only the number; "
                        + (converts
                                ? "convert all with --units, as in --units si, or write them in one unit"
                                : "write them in one unit, since not even --units converts one to the other"));
    }

    private static String describe(Sighting sighting) {
        return (sighting.unit.equals(Unit.NONE) ? "as " : "in ") + sighting.unit.brief() + " for instance #"
                + sighting.instance;
    }
}
