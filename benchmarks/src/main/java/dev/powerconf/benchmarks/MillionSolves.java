package dev.powerconf.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Unit;
import dev.powerconf.run.Experiment;
import dev.powerconf.run.Outcome;
import dev.powerconf.run.Results;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;

/** One contender of {@link Experiments}. */
public final class MillionSolves {
    private static final int SIDE = 1000;
    private static final int STEPS = 500;
    private static final String CONFIG = """
            step: {'@batch': $(range(1000))}
            length: $(${step} * Q('1 mm'))
            cells: {'@batch': $(range(1000))}
            """;

    @ConfigNode
    public record Rod(@Unit("m") double length, int cells) {}

    @ConfigNode
    public record Peak(
            @Unit("degC") double temperature, @Unit("um") double depth) {}

    private MillionSolves() {}

    static Peak solve(Rod rod) {
        return new Peak(37 + rod.length() * rod.cells(), 1e6 * rod.length() / (rod.cells() + 1));
    }

    /** Takes the contender, its folder, and for a plain loop the digest of the code. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Path folder = Path.of(arguments[1]);
        switch (arguments[0]) {
            case "store", "reuse" -> experiment(folder, arguments[0].equals("reuse"));
            case "steps" -> steps(folder);
            default -> loop(folder, arguments[2], arguments[0].equals("buffered"));
        }
    }

    private static void experiment(Path folder, boolean reuses) {
        Results<Rod, Peak> results = Experiment.of(Rod.class, Peak.class, MillionSolves::solve)
                .in(folder)
                .run(Powerconf.loader().loadText(CONFIG));
        if ((reuses ? results.reused() : results.computed()) != SIDE * SIDE) {
            throw new IllegalStateException(results.computed() + " computed, and " + results.reused() + " reused");
        }
        int position = 0;
        for (Outcome<Rod, Peak> each : reuses ? results : List.<Outcome<Rod, Peak>>of()) {
            if (!each.output().orElseThrow().equals(solve(rod(position++)))) {
                throw new IllegalStateException("a wrong result: " + each);
            }
        }
    }

    /** As a search asks for its points. */
    private static void steps(Path folder) {
        Experiment<Rod, Peak> experiment =
                Experiment.of(Rod.class, Peak.class, MillionSolves::solve).in(folder);
        Sweep sweep = Powerconf.loader().loadText(CONFIG);
        for (int position = 0; position < STEPS; position++) {
            if (!experiment.run(sweep.only(position)).outputs().equals(List.of(solve(rod(position))))) {
                throw new IllegalStateException("a wrong result at " + position);
            }
        }
    }

    private static Rod rod(int position) {
        int millimeters = position / SIDE;
        return new Rod(millimeters / 1000.0, position % SIDE);
    }

    private static void loop(Path folder, String code, boolean buffered) throws IOException, NoSuchAlgorithmException {
        JsonFactory factory = new JsonFactoryBuilder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .rootValueSeparator((String) null)
                .build();
        MessageDigest sha = MessageDigest.getInstance("SHA-256");
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Path store = Files.createDirectories(folder.resolve(".powerconf/Peak"));
        try (FileOutputStream file =
                        new FileOutputStream(store.resolve("loop.jsonl").toFile());
                JsonGenerator json = factory.createGenerator(text)) {
            OutputStream out = buffered ? new BufferedOutputStream(file, 1 << 16) : file;
            for (int position = 0; position < SIDE * SIDE; position++) {
                Rod rod = rod(position);
                text.reset();
                write(rod, json);
                json.flush();
                sha.update(code.getBytes(StandardCharsets.US_ASCII));
                String key = HexFormat.of().formatHex(sha.digest(text.toByteArray()), 0, 16);
                text.reset();
                writeLine(key, code, rod, json, text);
                text.writeTo(out);
            }
            out.flush();
            file.getFD().sync();
        }
    }

    private static void writeLine(String key, String code, Rod rod, JsonGenerator json, ByteArrayOutputStream text)
            throws IOException {
        long started = System.currentTimeMillis();
        Peak peak = solve(rod);
        json.writeStartObject();
        json.writeNumberField("version", 1);
        json.writeStringField("key", key);
        json.writeStringField("code", code);
        json.writeStringField("state", "done");
        json.writeFieldName("input");
        write(rod, json);
        json.writeObjectFieldStart("output");
        write("temperature", peak.temperature(), "degC", json);
        write("depth", peak.depth(), "um", json);
        json.writeEndObject();
        json.writeStringField("host", "node7");
        json.writeStringField("started", Instant.ofEpochMilli(started).toString());
        json.writeStringField(
                "ended", Instant.ofEpochMilli(System.currentTimeMillis()).toString());
        json.flush();
        CRC32C crc = new CRC32C();
        crc.update(text.toByteArray());
        json.writeStringField("check", HexFormat.of().toHexDigits((int) crc.getValue()));
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private static void write(Rod rod, JsonGenerator json) throws IOException {
        json.writeStartObject();
        write("length", rod.length(), "m", json);
        json.writeNumberField("cells", rod.cells());
        json.writeEndObject();
    }

    private static void write(String name, double value, String unit, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("value", value);
        json.writeStringField("unit", unit);
        json.writeEndObject();
    }
}
