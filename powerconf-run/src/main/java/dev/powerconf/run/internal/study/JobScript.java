package dev.powerconf.run.internal.study;

import dev.powerconf.run.internal.scripts.ToolScript;
import dev.powerconf.run.internal.store.Store;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes the script that runs an instance's script and keeps its record. A compute node needs no Java for it. */
final class JobScript {
    private static final String BODY = body();

    private JobScript() {}

    static String of(Job job, Store store) {
        String shell = job.tool().shell().stream().map(ToolScript::quote).collect(Collectors.joining(" "));
        return "#!/bin/sh\nid=" + job.id() + "\nwork=" + job.work()
                + "\nrecord=" + ToolScript.quote(store.recordFile(job.id()))
                + "\nlog=" + ToolScript.quote(store.log(job.id()))
                + "\nrun() { " + shell + " " + ToolScript.quote(job.script()) + "; }\n" + BODY;
    }

    private static String body() {
        try (InputStream in =
                Objects.requireNonNull(JobScript.class.getResourceAsStream("/dev/powerconf/run/job.sh"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
