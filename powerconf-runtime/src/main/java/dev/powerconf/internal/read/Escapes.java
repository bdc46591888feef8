package dev.powerconf.internal.read;

import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;

/** The two escapes of YAML that SnakeYAML does not read: a backslash before a slash, and before a real tab. */
final class Escapes {
    private Escapes() {}

    /** The value of a double-quoted scalar, given what the scanner made of it. */
    static String value(String written, String scanned) {
        if (!written.contains("\\/") && !written.contains("\\\t")) {
            return scanned;
        }
        StringBuilder usual = new StringBuilder();
        for (int at = written.indexOf('"'); at < written.length(); at++) {
            char c = written.charAt(at);
            if (c != '\\') {
                usual.append(c);
                continue;
            }
            char escaped = written.charAt(++at);
            usual.append(escaped == '/' ? "/" : escaped == '\t' ? "\\t" : "\\" + escaped);
        }
        TextCursor cursor = new TextCursor(usual.toString());
        cursor.inFlow = true;
        ParserImpl parser = YamlReader.parser(cursor);
        Event event = parser.getEvent();
        while (!event.is(Event.ID.Scalar)) {
            event = parser.getEvent();
        }
        return ((ScalarEvent) event).getValue();
    }
}
