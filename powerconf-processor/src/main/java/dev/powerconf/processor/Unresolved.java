package dev.powerconf.processor;

/** A type is not known yet. Another processor may still write it. */
final class Unresolved extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unresolved() {
        super(null, null, false, false);
    }
}
