package dev.powerconf.run.internal.journal;

import dev.powerconf.run.internal.system.FileDigests;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The first 128 bits of the SHA-256 of a code's digest and an input's JSON. */
public record Key(long high, long low) {
    static final int DIGITS = 32;

    /** For one thread. */
    public static final class Maker {
        private final MessageDigest digest = FileDigests.sha256();
        private final byte[] code;

        public Maker(String code) {
            this.code = code.getBytes(StandardCharsets.US_ASCII);
        }

        public Key of(byte[] input) {
            digest.update(code);
            ByteBuffer hash = ByteBuffer.wrap(digest.digest(input));
            return new Key(hash.getLong(), hash.getLong());
        }
    }

    /** Null where the text is no key. */
    public static @Nullable Key parse(String text) {
        return text.length() == DIGITS ? parse(text.getBytes(StandardCharsets.ISO_8859_1), 0) : null;
    }

    static @Nullable Key parse(byte[] bytes, int from) {
        long high = 0;
        long low = 0;
        for (int i = from; i < from + DIGITS; i++) {
            if (!HexFormat.isHexDigit(bytes[i])) {
                return null;
            }
            high = high << 4 | low >>> 60;
            low = low << 4 | HexFormat.fromHexDigit(bytes[i]);
        }
        return new Key(high, low);
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
    }
}
