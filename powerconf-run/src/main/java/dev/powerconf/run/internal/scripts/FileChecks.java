package dev.powerconf.run.internal.scripts;

import dev.powerconf.run.internal.system.Json;
import dev.powerconf.run.internal.system.Programs;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Gathers the calls to {@code files.sh} for one job, which are made in this order. */
public final class FileChecks {
    private final StringBuilder calls = new StringBuilder();
    private int paths;

    public void need(String tool, Path record) {
        call("pc_need", json(tool), record);
    }

    /** {@code output} is its name among the outputs of a stage, which must write it; else empty. */
    public void write(String name, Path file, String ifUntouched, String output) {
        call("pc_write", json(name), ++paths, file, ifUntouched, json(output));
    }

    public void clear(Path output) {
        call("pc_clear", output);
    }

    /** It goes before the outputs, so that a copy does not count as one that the job wrote. */
    public void receive(String name, Path from, Path to) {
        call("pc_receive", json(name), from, to);
    }

    public void read(String name, Path file) {
        call("pc_read", json(name), ++paths, file);
    }

    /** It goes before the outputs, since the log says why they are missing. */
    public void failIf(String expression) {
        call("pc_fail_if", expression);
    }

    private static String json(String text) {
        String quoted = Json.quote(text);
        return quoted.substring(1, quoted.length() - 1);
    }

    private void call(String function, Object... arguments) {
        calls.append(function);
        Stream.of(arguments).forEach(argument -> calls.append(' ').append(Programs.quote(argument)));
        calls.append('\n');
    }

    @Override
    public String toString() {
        return calls.toString();
    }
}
