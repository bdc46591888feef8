package dev.powerconf.internal.units;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Powers of base units, by name. Radian, bit and count are tracked too, though they are no physical dimension: they
 * decide which products cancel, and which conversions are doubtful.
 */
public final class Dimension {
    public static final String ANGLE = "radian";
    public static final String INFORMATION = "bit";
    static final String COUNT = "count";
    static final String GAIN = "decade";
    static final Dimension NONE = new Dimension(new TreeMap<>());

    private final SortedMap<String, Power> powers;

    private Dimension(SortedMap<String, Power> powers) {
        this.powers = powers;
    }

    static Dimension base(String unit) {
        return new Dimension(new TreeMap<>(Map.of(unit, Power.ONE)));
    }

    Dimension times(Dimension other, Power power) {
        SortedMap<String, Power> product = new TreeMap<>(powers);
        for (Map.Entry<String, Power> base : other.powers.entrySet()) {
            Power sum = of(base.getKey()).plus(base.getValue().times(power));
            if (sum.equals(Power.ZERO)) {
                product.remove(base.getKey());
            } else {
                product.put(base.getKey(), sum);
            }
        }
        return new Dimension(product);
    }

    /** What two units must share to convert. */
    Dimension physical() {
        return without(ANGLE).without(INFORMATION).without(COUNT);
    }

    /** A count is a plain number in all but name. */
    public Dimension withoutCount() {
        return without(COUNT);
    }

    Dimension without(String base) {
        if (!powers.containsKey(base)) {
            return this;
        }
        SortedMap<String, Power> rest = new TreeMap<>(powers);
        rest.remove(base);
        return new Dimension(rest);
    }

    public Power of(String base) {
        return powers.getOrDefault(base, Power.ZERO);
    }

    public boolean has(String base) {
        return powers.containsKey(base);
    }

    public boolean isNone() {
        return powers.isEmpty();
    }

    public Map<String, Power> powers() {
        return Collections.unmodifiableMap(powers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that && powers.equals(that.powers);
    }

    @Override
    public int hashCode() {
        return powers.hashCode();
    }
}
