package dev.powerconf.internal.read;

import dev.powerconf.Limit;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Holds a YAML file to the limits without building its nodes. */
final class NodeCount {
    private NodeCount() {}

    static void check(Source source, Limits limits) {
        TextCursor text = new TextCursor(source.text());
        text.inFlow = true;
        ParserImpl parser = YamlReader.parser(text);
        long nodes = 0;
        Deque<int[]> mappings = new ArrayDeque<>();
        for (Event event = parser.getEvent(); !event.is(Event.ID.StreamEnd); event = parser.getEvent()) {
            if (event.is(Event.ID.MappingEnd) || event.is(Event.ID.SequenceEnd)) {
                mappings.pop();
            } else if (event instanceof CollectionStartEvent || event.is(Event.ID.Scalar) || event.is(Event.ID.Alias)) {
                // The entry is {1 for a mapping, the children so far}; keys are not nodes.
                int[] parent = mappings.peek();
                nodes += parent != null && parent[0] == 1 && parent[1]++ % 2 == 0 ? 0 : 1;
                limits.check(Limit.NODES, nodes);
                if (event instanceof CollectionStartEvent) {
                    mappings.push(new int[] {event.is(Event.ID.MappingStart) ? 1 : 0, 0});
                    limits.check(Limit.NESTING, mappings.size());
                }
            }
        }
    }
}
