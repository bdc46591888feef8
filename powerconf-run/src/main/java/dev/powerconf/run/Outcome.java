package dev.powerconf.run;

import dev.powerconf.Instance;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.method.StoredResult;
import java.util.Optional;

/**
 * What became of one instance of an {@link Experiment}: an output, a failure, or neither if it has not been solved.
 *
 * <pre>{@code
 * for (Outcome<Rod, Peak> each : results) {
 *     each.output().ifPresent(peak -> System.out.println(each.input() + " " + peak));
 * }
 * }</pre>
 *
 * @param <I> the input
 * @param <O> the output
 */
public final class Outcome<I, O> {
    private final Sweep sweep;
    private final int position;
    private final Class<I> inputType;
    private final StoredResult<O> kept;

    Outcome(Sweep sweep, int position, Class<I> inputType, StoredResult<O> kept) {
        this.sweep = sweep;
        this.position = position;
        this.inputType = inputType;
        this.kept = kept;
    }

    /** Returns the instance. */
    public Instance instance() {
        return sweep.get(position);
    }

    /** Returns the instance as a record. */
    public I input() {
        return sweep.only(position).stream(inputType).iterator().next();
    }

    /** Returns what the solver returned. */
    public Optional<O> output() {
        return Optional.ofNullable(kept.output());
    }

    /** Returns why it failed: for an exception, its stack trace. */
    public Optional<String> failure() {
        return Optional.ofNullable(kept.failure());
    }

    /** Returns the swept values, and the output or the first line of the failure. */
    @Override
    public String toString() {
        return instance() + ": "
                + output().map(Object::toString)
                        .or(() -> failure().flatMap(text -> text.lines().findFirst()))
                        .orElse("not solved");
    }
}
