package dev.powerconf.cli;

import dev.powerconf.ConfigException;
import dev.powerconf.Location;
import dev.powerconf.Problem;
import dev.powerconf.internal.problems.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The three streams of a command, in UTF-8 whatever the locale. As a consumer it reports warnings. */
final class Terminal implements Consumer<Problem> {
    /** Standard output takes no more. */
    private static final class OutputFailed extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutputFailed(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;

    Terminal(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new java.io.BufferedOutputStream(out, 1 << 16);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    }

    BufferedReader input() {
        return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    void print(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new OutputFailed(e);
        }
    }

    void println(String line) {
        print(line + "\n");
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new OutputFailed(e);
        }
    }

    /** A line for the user that is no result. */
    void note(String line) {
        err.print(line + "\n");
    }

    @Override
    public void accept(Problem problem) {
        note(problem.toString());
    }

    int finish(int status) {
        flush();
        return status;
    }

    /** Reports why a command ended, never with a stack trace, and returns its status. */
    int fail(Throwable cause) {
        if (cause instanceof OutputFailed) {
            // A reader that has seen enough, such as head, is no error.
            boolean closed =
                    String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
            return closed ? 0 : error("cannot write to standard output: " + cause.getMessage());
        }
        try {
            flush();
        } catch (OutputFailed alsoFailed) {
            note("error: cannot write to standard output: " + alsoFailed.getMessage());
        }
        if (cause instanceof ConfigException refused) {
            refused.problems().forEach(this);
            return 1;
        }
        if (cause instanceof InvalidPathException path) {
            return error("cannot use '" + path.getInput() + "' as a file name: " + path.getReason()
                    + "; names with accents need a UTF-8 locale, such as LC_ALL=C.UTF-8");
        }
        return error(
                cause instanceof VirtualMachineError exhausted
                        ? Limits.exhausted(exhausted).getMessage()
                        : "this is a fault in powerconf, not in your input: " + cause);
    }

    private int error(String message) {
        accept(new Problem(Problem.Severity.ERROR, new Location("", 0, 0), "", message, List.of()));
        return 1;
    }
}
