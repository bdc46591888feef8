package dev.powerconf.run.internal.tasks;

import dev.powerconf.ConfigException;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.method.TaskFiles;
import dev.powerconf.run.internal.method.TaskOrder;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/** The program of one Slurm task: solves its share of an array's inputs, one after another. */
public final class Task {
    private Task() {}

    /** Takes the folder, the tool, the array, the task's number, and the offset and the count of its inputs. */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        TaskFiles files = new TaskFiles(new Store(folder, arguments[1]), arguments[2]);
        int number = Integer.parseInt(arguments[3]);
        boolean allDone = false;
        try {
            TaskOrder order = TaskOrder.read(files.order());
            try (TaskSolver<?, ?> solver = new TaskSolver<>(order.spec().load(), order, folder, files, number)) {
                allDone =
                        solveAll(solver, files.inputs(), Long.parseLong(arguments[4]), Integer.parseInt(arguments[5]));
            }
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

    private static boolean solveAll(TaskSolver<?, ?> solver, Path inputs, long offset, int count) {
        try (FileInputStream in = new FileInputStream(inputs.toFile())) {
            in.skipNBytes(offset);
            BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
            boolean allDone = true;
            for (int i = 0; i < count; i++) {
                allDone &= solver.solve(Objects.requireNonNullElse(lines.readLine(), ""));
            }
            return allDone;
        } catch (IOException e) {
            throw Disk.failure("read", inputs, e);
        }
    }
}
