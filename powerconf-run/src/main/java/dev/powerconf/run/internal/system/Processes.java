package dev.powerconf.run.internal.system;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;

/** The processes of a local job: its worker, what descends from that, and on Linux the rest of its session. */
public final class Processes {
    private static final Duration GRACE = Duration.ofSeconds(3);

    private Processes() {}

    /** A process id may be used again, so the worker is known by the attempt among its arguments. */
    public static boolean isAlive(long pid, String attempt) {
        Optional<ProcessHandle> worker = ProcessHandle.of(pid).filter(Processes::isRunning);
        if (worker.isEmpty()) {
            return session(pid).findAny().isPresent();
        }
        return worker.get()
                .info()
                .commandLine()
                .map(line -> line.contains(attempt))
                .orElse(true);
    }

    /** Asks a job to end, and kills what is left of it after a few seconds. */
    public static void end(Process worker) {
        // The worker comes before its children, so that it knows why they ended.
        Set<ProcessHandle> all = new LinkedHashSet<>(members(worker));
        all.forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + GRACE.toNanos();
        while (all.stream().anyMatch(Processes::isRunning) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(20_000_000);
        }
        all.addAll(members(worker));
        all.forEach(ProcessHandle::destroyForcibly);
    }

    private static List<ProcessHandle> members(Process worker) {
        return Stream.of(Stream.of(worker.toHandle()), worker.descendants(), session(worker.pid()))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<ProcessHandle> session(long leader) {
        return ProcessHandle.allProcesses()
                .filter(process -> isInSession(Long.toString(process.pid()), Long.toString(leader)));
    }

    static boolean isInSession(String pid, String leader) {
        List<String> status = status(pid);
        return status.size() > 3
                && status.get(3).equals(leader)
                && !status.get(0).equals("Z");
    }

    /** Java counts a dead process as alive until it is reaped, which in a container may be never. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && status(Long.toString(process.pid())).indexOf("Z") != 0;
    }

    /** The state, parent, group, session and so on, as in proc(5); nothing where there is no such file. */
    private static List<String> status(String pid) {
        try {
            String line = Files.readString(Path.of("/proc", pid, "stat"), StandardCharsets.ISO_8859_1);
            return List.of(line.substring(line.lastIndexOf(')') + 1).strip().split(" ", -1));
        } catch (IOException gone) {
            return List.of();
        }
    }
}
