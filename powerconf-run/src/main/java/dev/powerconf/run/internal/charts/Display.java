package dev.powerconf.run.internal.charts;

import dev.powerconf.run.internal.system.Disk;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Java draws nothing, not even into a file, where {@code DISPLAY} names a server that it cannot reach, and one failed
 * try spoils the JVM for good. Turning the display off regardless would break a program that opens a window later.
 */
public final class Display {
    private static final String HEADLESS = "java.awt.headless";
    private static final long PATIENCE_SECONDS = 10;
    private static boolean isChecked;

    private Display() {}

    /** Turns the display off if another JVM cannot reach it. */
    static synchronized void dropIfDead() {
        if (!isChecked
                && System.getProperty(HEADLESS) == null
                && !System.getenv().getOrDefault("DISPLAY", "").isBlank()
                && !answers()) {
            System.setProperty(HEADLESS, "true");
        }
        isChecked = true;
    }

    private static boolean answers() {
        String file = Probe.class.getName().replace('.', '/') + ".class";
        try (InputStream code = Objects.requireNonNull(Probe.class.getResourceAsStream("/" + file))) {
            // A copy, since this class may be in a jar inside another.
            Path folder = Files.createTempDirectory("powerconf-display");
            try {
                Disk.createFolder(Objects.requireNonNull(folder.resolve(file).getParent()));
                Files.copy(code, folder.resolve(file));
                Process probe = new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-cp",
                                folder.toString(),
                                Probe.class.getName())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
                return probe.onExit()
                                .thenApply(Process::exitValue)
                                .completeOnTimeout(1, PATIENCE_SECONDS, TimeUnit.SECONDS)
                                .whenComplete((status, failure) -> probe.destroyForcibly())
                                .join()
                        == 0;
            } finally {
                Disk.deleteAll(folder);
            }
        } catch (IOException e) {
            return false;
        }
    }

    /** Ends with the status 0 if the display can be used. */
    public static final class Probe {
        private Probe() {}

        public static void main(String[] arguments) {
            System.exit(GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance() ? 1 : 0);
        }
    }
}
