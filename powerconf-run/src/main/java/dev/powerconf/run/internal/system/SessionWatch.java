package dev.powerconf.run.internal.system;

import java.io.File;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Notices processes that a job has left in a session. It looks only at those that are new since it last looked. */
public final class SessionWatch {
    /** After longer, a known process id may have been used again. */
    private static final long MEMORY_NANOS = 1_000_000_000;

    private final String leader;
    private Set<String> known = Set.of();
    private long lookedAt = System.nanoTime();

    public SessionWatch(long leader) {
        this.leader = Long.toString(leader);
    }

    /** False where there is no {@code /proc}, as nothing is found or ended by its session there. */
    public boolean hasNewMember() {
        String[] entries = new File("/proc").list();
        if (entries == null) {
            return false;
        }
        long now = System.nanoTime();
        Set<String> before = now - lookedAt < MEMORY_NANOS ? known : Set.of();
        known = new HashSet<>(Arrays.asList(entries));
        lookedAt = now;
        for (String entry : entries) {
            if (Character.isDigit(entry.charAt(0))
                    && !before.contains(entry)
                    && !entry.equals(leader)
                    && Processes.isInSession(entry, leader)) {
                return true;
            }
        }
        return false;
    }
}
