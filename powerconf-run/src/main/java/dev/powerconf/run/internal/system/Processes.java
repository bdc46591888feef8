package dev.powerconf.run.internal.system;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;

/** The processes of a local job: its wrapper, what descends from that, and on Linux the rest of its session. */
public final class Processes {
    private static final Duration GRACE = Duration.ofSeconds(3);

    private Processes() {}

    /** A process id may be used again, so the wrapper is known by the attempt among its arguments. */
    public static boolean isAlive(long pid, String attempt) {
        Optional<ProcessHandle> wrapper = ProcessHandle.of(pid).filter(Processes::isRunning);
        if (wrapper.isEmpty()) {
            return session(pid).findAny().isPresent();
        }
        return wrapper.get()
                .info()
                .commandLine()
                .map(line -> line.contains(attempt))
                .orElse(true);
    }

    /** Asks the jobs to end, and kills what is left of them after a few seconds. */
    public static void end(Collection<Process> wrappers) {
        // Each wrapper comes before its children, so that it knows why they ended.
        Set<ProcessHandle> all = new LinkedHashSet<>(members(wrappers));
        all.forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + GRACE.toNanos();
        while (all.stream().anyMatch(Processes::isRunning) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(20_000_000);
        }
        all.addAll(members(wrappers));
        all.forEach(ProcessHandle::destroyForcibly);
    }

    private static List<ProcessHandle> members(Collection<Process> wrappers) {
        return wrappers.stream()
                .flatMap(wrapper ->
                        Stream.of(Stream.of(wrapper.toHandle()), wrapper.descendants(), session(wrapper.pid())))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<ProcessHandle> session(long leader) {
        return ProcessHandle.allProcesses().filter(process -> {
            List<String> status = status(process);
            return status.size() > 3 && status.get(3).equals(Long.toString(leader)) && isRunning(process);
        });
    }

    /** Java counts a dead process as alive until it is reaped, which in a container may be never. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && status(process).indexOf("Z") != 0;
    }

    /** The state, parent, group, session and so on, as in proc(5); nothing where there is no such file. */
    private static List<String> status(ProcessHandle process) {
        try {
            String line = Files.readString(
                    Path.of("/proc", Long.toString(process.pid()), "stat"), StandardCharsets.ISO_8859_1);
            return List.of(line.substring(line.lastIndexOf(')') + 1).strip().split(" ", -1));
        } catch (IOException gone) {
            return List.of();
        }
    }
}
