package dev.powerconf.run.internal.journal;

import dev.powerconf.run.internal.system.Host;
import dev.powerconf.run.internal.system.Json;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Puts lines together, for one thread. */
public final class LineMaker {
    private final String code;
    private final byte[] host;

    private byte[] bytes = new byte[1024];
    private int length;

    private long millis = -1;
    private byte[] time = {};

    public LineMaker(String code) {
        this.code = code;
        this.host = (",\"host\":" + Json.quote(Host.NAME) + ",\"started\":\"").getBytes(StandardCharsets.UTF_8);
    }

    /** Of an output, or else of a failure. */
    public byte[] line(
            Key key,
            byte[] input,
            byte[] output,
            @Nullable String files,
            @Nullable String failure,
            @Nullable Key lineage,
            long started,
            long ended) {
        if (failure == null) {
            head(key, "done", input).add(",\"output\":").add(output);
        } else {
            head(key, "failed", input).add(",\"failure\":").add(Json.quote(failure));
        }
        if (files != null) {
            add(",\"files\":").add(Json.quote(files));
        }
        if (lineage != null) {
            add(Line.LINEAGE).add(lineage.toString()).add("\"");
        }
        return tail(started, ended);
    }

    /** Gives back the room that a large output has taken. */
    void shrink() {
        bytes = new byte[1024];
    }

    private LineMaker head(Key key, String state, byte[] input) {
        length = 0;
        add(Line.KEY)
                .add(key.toString())
                .add(Line.CODE)
                .add(code)
                .add(Line.STATE)
                .add(state);
        return add("\",\"input\":").add(input);
    }

    private byte[] tail(long started, long ended) {
        add(host).add(time(started)).add("\",\"ended\":\"").add(time(ended)).add("\"");
        String checksum = Line.checksum(bytes, 0, length);
        add(Line.CHECK).add(checksum).add("\"}\n");
        return Arrays.copyOf(bytes, length);
    }

    /** Always with three decimals, since readers guess the form of a column from its first row. */
    private byte[] time(long now) {
        if (now != millis) {
            String text = Instant.ofEpochMilli(now).toString();
            millis = now;
            time = (now % 1000 == 0 ? text.replace("Z", ".000Z") : text).getBytes(StandardCharsets.US_ASCII);
        }
        return time;
    }

    private LineMaker add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    private LineMaker add(byte[] more) {
        if (more.length > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more.length + 256));
        }
        System.arraycopy(more, 0, bytes, length, more.length);
        length += more.length;
        return this;
    }
}
