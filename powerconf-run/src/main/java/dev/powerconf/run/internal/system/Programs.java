package dev.powerconf.run.internal.system;

import dev.powerconf.internal.problems.Fault;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Starts other programs, in the environment that the user gave to powerconf. */
public final class Programs {
    private Programs() {}

    public static ProcessBuilder builder(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> environment = builder.environment();
        String callersLocale = environment.remove("POWERCONF_CALLER_LC_ALL");
        if (callersLocale != null && callersLocale.isEmpty()) {
            environment.remove("LC_ALL");
        } else if (callersLocale != null) {
            environment.put("LC_ALL", callersLocale);
        }
        return builder;
    }

    public static boolean exists(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }

    public static String output(List<String> command) {
        return output(builder(command));
    }

    /** Returns the standard output of a program that succeeds, and reports the complaint of one that does not. */
    public static String output(ProcessBuilder builder) {
        String program = builder.command().get(0);
        if (!exists(program)) {
            throw new Fault("cannot run " + program + ": it is not on the PATH").toException();
        }
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            java.util.concurrent.FutureTask<String> complaint =
                    new java.util.concurrent.FutureTask<>(() -> text(process.getErrorStream()));
            new Thread(complaint).start();
            String output = text(process.getInputStream());
            if (process.onExit().join().exitValue() != 0) {
                throw new Fault(program + " failed: " + complaint.get().strip().replace("\n", "\n  ")).toException();
            }
            return output;
        } catch (IOException | java.util.concurrent.ExecutionException e) {
            throw new Fault("cannot run " + program + ": " + e.getMessage()).toException();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Fault(program + " was interrupted").toException();
        }
    }

    private static String text(InputStream stream) throws IOException {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
