package dev.powerconf.internal.sampling;

import dev.powerconf.internal.values.Value;
import java.util.List;

/** One of some items. */
final class WeightedChoice implements Distribution {
    private final List<Value> items;

    /** The weights up to and including each item. */
    private final double[] totals;

    WeightedChoice(List<Value> items, double[] totals) {
        this.items = items;
        this.totals = totals;
    }

    @Override
    public Value at(double u) {
        double all = totals[totals.length - 1];
        double target = Math.min(u * all, Math.nextDown(all));
        int low = 0;
        for (int high = totals.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (totals[middle] > target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return items.get(low);
    }
}
