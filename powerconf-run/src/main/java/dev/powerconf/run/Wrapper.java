package dev.powerconf.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes the script that runs an instance's script and keeps its record. A compute node needs no Java for it. */
final class Wrapper {
    private static final String BODY = body();

    private Wrapper() {}

    static String of(Job job, Store store) {
        String shell = job.tool().shell().stream().map(Script::quote).collect(Collectors.joining(" "));
        return "#!/bin/sh\nid=" + job.id() + "\nwork=" + job.work()
                + "\nrecord=" + Script.quote(store.recordFile(job.id()))
                + "\nlog=" + Script.quote(store.log(job.id()))
                + "\nrun() { " + shell + " " + Script.quote(job.script()) + "; }\n" + BODY;
    }

    private static String body() {
        try (InputStream in = Objects.requireNonNull(Wrapper.class.getResourceAsStream("job.sh"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
