package dev.powerconf.internal.dip;

import dev.powerconf.internal.dip.syntax.Line;
import dev.powerconf.internal.dip.syntax.LineParser;
import dev.powerconf.internal.dip.syntax.Statement;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.read.Input;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.Request;
import dev.powerconf.internal.read.SourceReader;
import dev.powerconf.internal.units.Units;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The way into this package. */
public final class DipReader {
    private DipReader() {}

    /** Whether the first line that is more than a name is one of DIP, and no item of a YAML list. */
    public static boolean startsAsDip(Source source) {
        LineParser lines = new LineParser(source);
        Line line = lines.next();
        while (line != null && line.statement() instanceof Statement.Group) {
            line = lines.next();
        }
        return line != null
                && !(line.statement() instanceof Statement.Broken)
                && !line.statement().name().matches("-+");
    }

    /** Returns the one document of a file, or none if it is empty. Reports every problem, and then returns null. */
    public static @Nullable List<Node> read(Input input, Source source, SourceReader sources, Units units) {
        if (new LineParser(source).next() == null) {
            return List.of();
        }
        Reading reading = new Reading(sources, units);
        try {
            DipFile file = reading.evaluate(input, source, false);
            return reading.hasFailed() ? null : List.of(Trees.of(file, reading));
        } catch (Stop stop) {
            return null;
        }
    }

    /**
     * Lets the lines of several files act as those of one, and gives for each file a document with the final values of
     * the nodes that it defines or modifies. Reports every problem, and then gives null for each.
     */
    public static Map<Request, @Nullable List<Node>> readLayers(
            Map<Request, Source> layers, SourceReader sources, Units units) {
        Reading reading = new Reading(sources, units);
        Map<Request, @Nullable List<Node>> documents = new HashMap<>();
        layers.keySet().forEach(request -> documents.put(request, null));
        try {
            Map<Request, DipFile> files = new LinkedHashMap<>();
            DipFile last = null;
            for (Map.Entry<Request, Source> layer : layers.entrySet()) {
                last = new DipFile(layer.getKey().input(), layer.getValue(), false, last);
                reading.interpret(last);
                files.put(layer.getKey(), last);
            }
            if (last != null) {
                new FinalChecks(last, reading).run();
            }
            if (!reading.hasFailed()) {
                files.forEach((request, file) -> documents.put(request, List.of(Trees.of(file, reading))));
            }
            return documents;
        } catch (Stop stop) {
            return documents;
        }
    }
}
