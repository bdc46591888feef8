package dev.powerconf.run.internal.command;

import dev.powerconf.run.internal.scripts.Supervisors;
import dev.powerconf.run.internal.system.Processes;
import dev.powerconf.run.internal.system.Programs;
import dev.powerconf.run.internal.system.SessionWatch;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A shell that runs one job after another, so that a job costs the start of its own shell and no more. It outlives a
 * launcher that is killed, and then records its job itself. One thread uses it; any may {@link #end} it.
 */
final class Shell {

    private final String attempt;
    private final Process process;
    private final BufferedReader answers;
    private final SessionWatch session;

    private Shell(String attempt, Process process) {
        this.attempt = attempt;
        this.process = process;
        this.answers = process.inputReader(StandardCharsets.UTF_8);
        this.session = new SessionWatch(process.pid());
    }

    static Shell start() throws IOException {
        String attempt = UUID.randomUUID().toString();
        // A session of its own lets a job's processes be found after their parents have gone.
        List<String> command =
                Programs.exists("setsid") ? List.of("setsid", "sh", "-s", attempt) : List.of("sh", "-s", attempt);
        Shell shell = new Shell(
                attempt,
                Programs.builder(command)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start());
        if (shell.ask(Supervisors.worker()) == null) {
            shell.close();
            throw new IOException("sh ended before it was given the job");
        }
        return shell;
    }

    /** Names this shell in the records of its jobs. */
    String attempt() {
        return attempt;
    }

    long pid() {
        return process.pid();
    }

    /** Null where the shell was told to stop and has written the record, or was killed and has not. */
    @Nullable
    String ask(String text) {
        try {
            process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
            return answers.readLine();
        } catch (IOException gone) {
            return null;
        }
    }

    /** Not where a job has left a process behind, which would pass for the next job's and be ended with it. */
    boolean canRunAnother() {
        return process.isAlive() && !session.hasNewMember();
    }

    /** Lets an idle shell go. */
    void close() {
        try (answers) {
            process.getOutputStream().close();
        } catch (IOException gone) {
            // It cannot have been waiting for more.
        }
        process.onExit().join();
    }

    /** Ends the shell, its job, and all that this has started. */
    void end() {
        Processes.end(process);
    }
}
