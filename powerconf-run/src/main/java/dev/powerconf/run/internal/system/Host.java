package dev.powerconf.run.internal.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The name of this machine, found without a name server, which may take seconds to answer. */
public final class Host {
    public static final String NAME = find();

    private Host() {}

    private static String find() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException notLinux) {
            return Programs.exists("uname")
                    ? Programs.output(List.of("uname", "-n")).strip()
                    : System.getenv().getOrDefault("COMPUTERNAME", "unknown");
        }
    }
}
