package dev.powerconf.run.internal.records;

import dev.powerconf.run.internal.system.FileDigests;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a record says of one result file.
 *
 * @param maker the signature of the job that wrote it, or one of the words here
 */
public record ResultFile(String digest, String maker) {
    public static final String NO_JOB = "-";

    /** A job whose record has no signature. */
    public static final String ANOTHER_JOB = "another";

    /** The same job, before an edit to a file that it names. */
    public static final String BEFORE_AN_EDIT = "earlier";

    public static final ResultFile ABSENT = new ResultFile(FileDigests.ABSENT, NO_JOB);

    /** Null where the record does not name the file. */
    public static @Nullable ResultFile in(RunRecord record, String name) {
        Object text = record.fields().get(RunRecord.RESULTS) instanceof Map<?, ?> results ? results.get(name) : null;
        String[] words = String.valueOf(text).split(" ", 2);
        return words.length < 2
                ? null
                : words[0].equals(FileDigests.ABSENT) ? ABSENT : new ResultFile(words[0], words[1]);
    }

    /** Whether a job that was made from something else has left it. */
    public boolean isForeignTo(String signature) {
        return !maker.equals(signature) && !maker.equals(NO_JOB);
    }

    @Override
    public String toString() {
        return digest + " " + maker;
    }
}
