package dev.powerconf.run.internal.tasks;

import dev.powerconf.ConfigException;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.fingerprint.FileDigests;
import dev.powerconf.run.internal.fingerprint.JavaSolver;
import dev.powerconf.run.internal.fingerprint.PathNames;
import dev.powerconf.run.internal.journal.CodeNote;
import dev.powerconf.run.internal.journal.JournalWriter;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.LineMaker;
import dev.powerconf.run.internal.method.Solution;
import dev.powerconf.run.internal.method.SolverCall;
import dev.powerconf.run.internal.method.TaskFiles;
import dev.powerconf.run.internal.method.TaskOrder;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.system.Json;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The program of one Slurm task: solves its share of an array's inputs, one after another. */
public final class Task {
    /** A result that took longer is worth a wait for the disk, since the node may be lost during the next. */
    private static final long MILLIS_BETWEEN_SYNCS = 100;

    private final TaskFiles files;
    private final int number;

    private Task(TaskFiles files, int number) {
        this.files = files;
        this.number = number;
    }

    /** Takes the folder, the tool, the array, the task's number, and the offset and the count of its inputs. */
    public static void main(String[] arguments) {
        TaskFiles files = new TaskFiles(new Store(Path.of(arguments[0]), arguments[1]), arguments[2]);
        int number = Integer.parseInt(arguments[3]);
        boolean allDone = false;
        try {
            allDone = new Task(files, number).run(Long.parseLong(arguments[4]), Integer.parseInt(arguments[5]));
        } catch (ConfigException | Fault e) {
            String reason = e instanceof ConfigException refused
                    ? refused.problems().get(0).message()
                    : e.getMessage();
            System.err.println("error: " + reason);
            files.refuse(number, String.valueOf(reason));
        }
        // The solver may have left threads behind.
        System.exit(allDone ? 0 : 1);
    }

    private boolean run(long offset, int count) {
        TaskOrder order = TaskOrder.read(files.order());
        JavaSolver<?, ?> solver = order.spec().load();
        PathNames names = new PathNames(List.of(order.home()));
        Code code = Code.of(solver, names);
        if (!code.digest().equals(order.code())) {
            throw new Fault("the solver's code has changed since this task was submitted"
                    + CodeNote.changes(files.store().root(), order.code(), code) + "; submit it again");
        }

        SolverCall<?, ?> call = new SolverCall<>(
                new SolverCall.Setup<>(solver, code.digest(), names, new FileDigests()::of, System.err::println));
        try (FileInputStream in = new FileInputStream(files.inputs().toFile());
                JournalWriter writer = new JournalWriter(files.store().root(), files.writer(number), () -> {})) {
            in.skipNBytes(offset);
            return solveAll(
                    call,
                    new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)),
                    count,
                    writer,
                    new LineMaker(code.digest()));
        } catch (IOException e) {
            throw Disk.failure("read", files.inputs(), e);
        }
    }

    private boolean solveAll(
            SolverCall<?, ?> call, BufferedReader inputs, int count, JournalWriter writer, LineMaker lines)
            throws IOException {
        boolean allDone = true;
        long synced = System.currentTimeMillis();
        for (int i = 0; i < count; i++) {
            Solution<?> solution = solve(call, Objects.requireNonNullElse(inputs.readLine(), ""));
            writer.append(solution.line(lines));
            if (solution.ended() - synced > MILLIS_BETWEEN_SYNCS) {
                writer.sync();
                synced = System.currentTimeMillis();
            }
            if (solution.failure() != null) {
                System.err.println(solution.failure());
                allDone = false;
            }
        }
        return allDone;
    }

    private <I, O> Solution<O> solve(SolverCall<I, O> call, String line) {
        byte[] json = line.substring(line.indexOf(' ') + 1).getBytes(StandardCharsets.UTF_8);
        Key key = call.key(json);
        if (!line.startsWith(key + " ")) {
            throw new Fault(files.inputs() + " is damaged; submit the task again");
        }
        I input = call.inputs().read(json);
        String changed = Json.difference(json, call.json(input));
        return changed == null
                ? call.solve(input, key, json)
                : Solution.failed(
                        key,
                        json,
                        "the file that " + changed.replaceFirst("/content$", "")
                                + " names has changed since this task was submitted",
                        System.currentTimeMillis());
    }
}
