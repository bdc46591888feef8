package dev.powerconf.internal.dip;

import dev.powerconf.internal.dip.syntax.Line;
import dev.powerconf.internal.dip.syntax.LineParser;
import dev.powerconf.internal.dip.syntax.Statement;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.read.Input;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.SourceReader;
import dev.powerconf.internal.units.Units;
import java.util.List;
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
}
