package dev.powerconf.run.internal.method;

import dev.powerconf.Problem;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.codec.RecordJson;
import dev.powerconf.run.internal.fingerprint.InputFiles;
import dev.powerconf.run.internal.fingerprint.JavaSolver;
import dev.powerconf.run.internal.fingerprint.PathNames;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.tools.Nodes;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one thread needs to find the key of an input, and to solve it. */
public final class SolverCall<I, O> {
    /**
     * What the calls of one run share.
     *
     * @param code the digest of the solver's code; null where nothing is stored
     */
    public record Setup<I, O>(
            JavaSolver<I, O> solver,
            @Nullable String code,
            PathNames names,
            Function<Path, @Nullable String> digests,
            Consumer<Problem> notices) {}

    private final Setup<I, O> setup;
    private final InputFiles files;
    private final RecordJson<I> inputs;
    private final RecordJson<O> outputs;
    private final Key.Maker keys;

    public SolverCall(Setup<I, O> setup) {
        this.setup = setup;
        this.files = new InputFiles(setup.names, setup.digests);
        this.inputs = new RecordJson<>(setup.solver.input(), files);
        this.outputs = new RecordJson<>(setup.solver.output(), null);
        this.keys = new Key.Maker(Objects.requireNonNullElse(setup.code, ""));
    }

    public RecordJson<I> inputs() {
        return inputs;
    }

    /** With the files that it names as they are now. */
    public byte[] json(I input) {
        files.forget();
        try {
            return inputs.write(input);
        } catch (Fault fault) {
            throw new Fault("cannot find the key of an input: " + fault.getMessage()).toException();
        }
    }

    public Key key(byte[] json) {
        return keys.of(json);
    }

    /** The input must be the last that {@link #json} was given. */
    public Solution<O> solve(I input, Key key, byte[] json) {
        long started = System.currentTimeMillis();
        // Libraries look for their services there, and the command's own loader does not know the solver's jars.
        Thread.currentThread().setContextClassLoader(setup.solver.input().getClassLoader());
        O output;
        try {
            output = setup.solver.call().solve(input);
        } catch (Throwable thrown) {
            Thread.interrupted();
            return Solution.failed(key, json, trace(thrown), started);
        }
        if (Thread.interrupted()) {
            return Solution.failed(
                    key, json, "the solver was interrupted, so what it returned may be unfinished", started);
        }
        if (output == null) {
            return Solution.failed(key, json, "the solver returned null", started);
        }
        if (setup.code == null) {
            return new Solution<>(key, json, output, new byte[0], null, started, started);
        }
        try {
            byte[] written = outputs.write(output);
            outputs.requireStable(written);
            return afterChanges(new Solution<>(key, json, output, written, null, started, System.currentTimeMillis()));
        } catch (Fault fault) {
            return Solution.failed(key, json, "the output cannot be stored: " + fault.getMessage(), started);
        }
    }

    /**
     * A file that the solver has made belongs to its result, which holds for as long as the file stays. Of one that has
     * changed, nobody knows what the solver has read, so the result gets an input that none will have again.
     */
    private Solution<O> afterChanges(Solution<O> solution) {
        List<InputFiles.Change> changes = files.changes();
        if (changes.isEmpty()) {
            return solution;
        }
        String text = new String(solution.input(), StandardCharsets.UTF_8);
        for (InputFiles.Change change : changes) {
            String content = change.before() == null ? change.after() : "changed " + UUID.randomUUID();
            text = text.replace(files.json(change.path(), change.before()), files.json(change.path(), content));
            if (change.before() != null) {
                setup.notices.accept(Nodes.warning(change.path() + " changed while the solver ran, so its result will"
                        + " not be used again; if the solver writes there, give it the name as a String"));
            }
        }
        byte[] input = text.getBytes(StandardCharsets.UTF_8);
        return new Solution<>(
                key(input),
                input,
                solution.output(),
                solution.outputJson(),
                null,
                solution.started(),
                solution.ended());
    }

    private static String trace(Throwable thrown) {
        StringWriter text = new StringWriter();
        thrown.printStackTrace(new PrintWriter(text));
        return text.toString().strip();
    }
}
