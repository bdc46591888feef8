package dev.powerconf.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Repeated timings of one contender. Every figure is a median, with the quartiles as its spread. */
final class Figure {
    private final List<Double> times = new ArrayList<>();
    private final String unit;

    Figure(String unit) {
        this.unit = unit;
    }

    void add(double time) {
        times.add(time);
    }

    double median() {
        return quantile(0.5);
    }

    private double quantile(double share) {
        List<Double> sorted = times.stream().sorted().toList();
        double place = share * (sorted.size() - 1);
        double below = sorted.get((int) place);
        return below + (place - Math.floor(place)) * (sorted.get((int) Math.ceil(place)) - below);
    }

    /** A row of the table, whose ratio says what part of the peer's time this takes, or how much faster it is. */
    String beside(String title, String peerName, Figure peer, boolean asSpeedUp) {
        double ratio = asSpeedUp ? peer.median() / median() : median() / peer.median();
        return "| " + title + " | " + this + " | " + peerName + ": " + peer + " | " + twoDigits(ratio) + "× "
                + (asSpeedUp ? "faster" : "the time") + " |";
    }

    static String twoDigits(double ratio) {
        BigDecimal rounded = new BigDecimal(ratio).round(new MathContext(2));
        return rounded.setScale(rounded.scale() + 2 - rounded.precision()).toPlainString();
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,.0f %s (%,.0f–%,.0f)", median(), unit, quantile(0.25), quantile(0.75));
    }
}
