package dev.powerconf.internal.steps;

import java.util.List;

/** Takes the first of some values whose condition decides, or else the last: {@code and}, {@code or} and {@code if}. */
public final class Branching extends Step {
    private final Step[] conditions;
    private final boolean deciding;
    private final Step[] values;

    /** There is one more value than conditions. */
    public Branching(Clock clock, List<Step> conditions, boolean deciding, List<Step> values) {
        super(clock);
        this.conditions = conditions.toArray(new Step[0]);
        this.deciding = deciding;
        this.values = values.toArray(new Step[0]);
    }

    @Override
    protected void compute() {
        int taken = 0;
        while (taken < conditions.length && conditions[taken].truth() != deciding) {
            taken++;
        }
        pass(values[taken]);
    }
}
