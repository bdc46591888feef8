package dev.powerconf.internal.bind;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The types that a standard spells as text. Each one's {@code toString} gives a spelling that is read here. */
public enum TextForm {
    DATE(LocalDate.class, "a date, as in 2024-01-31"),
    LOCAL_TIME(LocalDateTime.class, "a date and time without a zone, as in 2024-01-31T14:30:00"),
    OFFSET_TIME(OffsetDateTime.class, "a date and time with an offset, as in 2024-01-31T14:30:00+01:00"),
    INSTANT(Instant.class, "a date and time with Z or an offset, as in 2024-01-31T14:30:00Z"),
    ADDRESS(URI.class, "a URI, as in https://example.org/data"),
    IDENTIFIER(UUID.class, "a UUID, as in 123e4567-e89b-12d3-a456-426614174000");

    private final Class<?> type;
    private final String expectation;

    TextForm(Class<?> type, String expectation) {
        this.type = type;
        this.expectation = expectation;
    }

    public static @Nullable TextForm of(Class<?> type) {
        for (TextForm form : values()) {
            if (form.type == type) {
                return form;
            }
        }
        return null;
    }

    public String expectation() {
        return expectation;
    }

    Object parse(String text) {
        // YAML and RFC 3339 allow a space for the T.
        String time = text.indexOf(' ') == "2024-01-31".length() ? text.replaceFirst(" ", "T") : text;
        try {
            return switch (this) {
                case DATE -> LocalDate.parse(text);
                case LOCAL_TIME -> LocalDateTime.parse(time);
                case OFFSET_TIME -> OffsetDateTime.parse(time);
                case INSTANT -> instant(time);
                case ADDRESS -> new URI(text);
                case IDENTIFIER -> identifier(text);
            };
        } catch (DateTimeException e) {
            throw refusal(text, cause(time, e));
        } catch (URISyntaxException e) {
            throw refusal(text, ": " + e.getReason() + (e.getIndex() < 0 ? "" : " at character " + (e.getIndex() + 1)));
        }
    }

    /** Instant.parse turns a leap second into the one before, so it gets only the years that the other cannot hold. */
    private static Instant instant(String text) {
        return text.startsWith("+1000000000-") || text.startsWith("-1000000000-")
                ? Instant.parse(text)
                : OffsetDateTime.parse(text).toInstant();
    }

    /** UUID.fromString takes groups of any length, and so lets a lost digit pass. */
    private UUID identifier(String text) {
        if (!text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
            throw refusal(text, "");
        }
        return UUID.fromString(text);
    }

    private String cause(String time, DateTimeException e) {
        if (this != DATE && this != LOCAL_TIME && time.matches(".*T[0-9:.]+")) {
            return ": no zone is guessed, so add Z for UTC, or the offset";
        }
        return e.getCause() instanceof DateTimeException field ? ": " + field.getMessage() : "";
    }

    private Fault refusal(String text, String cause) {
        return new Fault("expected " + expectation + ", got " + Spelling.quote(text) + cause);
    }
}
