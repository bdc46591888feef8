package dev.powerconf.run.internal.solving;

import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.fingerprint.FileDigests;
import dev.powerconf.run.internal.fingerprint.PathNames;
import dev.powerconf.run.internal.journal.Journal;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.KeyIndex;
import dev.powerconf.run.internal.journal.Place;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Nodes;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A solver over one sweep, all of whose instances are known to bind, with the results that are stored for it. */
public final class Trial<I, O> {
    private final Sweep sweep;
    private final Bench.Setup<I, O> setup;
    private final @Nullable Stored stored;

    /** The folder is that of the experiment itself, below {@code .powerconf}. */
    public record Stored(Path folder, Code code, Journal journal) {}

    /** Without a folder, nothing is stored. */
    public Trial(Sweep sweep, Recipe<I, O> recipe, @Nullable Path folder, Consumer<Problem> notices) {
        Nodes.requireFewEnough(sweep);
        PathNames names = PathNames.of(sweep);
        Code code = folder == null ? null : recipe.code(names);
        sweep.check(recipe.input());
        this.sweep = sweep;
        this.stored =
                folder == null || code == null ? null : new Stored(folder, code, new Journal(folder, code, notices));
        Consumer<Problem> once = Nodes.once(notices);
        this.setup = new Bench.Setup<>(
                recipe,
                code == null ? null : code.digest(),
                names,
                code == null ? path -> null : new FileDigests()::of,
                notice -> {
                    synchronized (once) {
                        once.accept(notice);
                    }
                });
    }

    public Bench.Setup<I, O> setup() {
        return setup;
    }

    public Stored stored() {
        return Objects.requireNonNull(stored);
    }

    /** Says what there is to say of the stored results, such as why they are not used. */
    public Trial<I, O> explained() {
        if (stored != null) {
            stored.journal.explain();
        }
        return this;
    }

    /** Of the lines that the journal knows by now. */
    public Supplier<LongFunction<Keeper.Kept<O>>> readers() {
        return stored == null
                ? new MemoryKeeper<O>().readers()
                : DiskKeeper.readers(setup.recipe().output(), stored.journal.files());
    }

    private Keeper<O> keeper() {
        return stored == null
                ? new MemoryKeeper<>()
                : new DiskKeeper<>(setup.recipe().output(), stored.folder, stored.code, stored.journal);
    }

    /** It uses the trial up. */
    public Ledger<O> run(Pool.Options options) {
        if (stored != null) {
            // So that a folder that cannot be written is found before the first solve, and not after it.
            Disk.createFolder(stored.folder);
        }
        return new Pool<>(sweep, setup, keeper(), options).run();
    }

    /** Gives the JSON of each input with its position. */
    public void forEachInput(ObjIntConsumer<byte[]> action) {
        Bench<I, O> bench = new Bench<>(setup);
        Iterator<I> inputs = sweep.stream(setup.recipe().input()).iterator();
        for (int position = 0; inputs.hasNext(); position++) {
            action.accept(bench.json(inputs.next()), position);
        }
    }

    /** What is stored now. */
    public Ledger<O> look() {
        KeyIndex index = stored == null ? new KeyIndex() : stored.journal.index();
        Key.Maker keys = new Key.Maker(Objects.requireNonNullElse(setup.code(), ""));
        long[] places = new long[(int) sweep.size()];
        forEachInput((input, position) -> places[position] = index.get(keys.of(input)));
        return new Ledger<>(
                places, 0, Arrays.stream(places).filter(Place::isDone).count(), readers());
    }
}
