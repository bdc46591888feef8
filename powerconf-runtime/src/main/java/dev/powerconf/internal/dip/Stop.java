package dev.powerconf.internal.dip;

/** Ends the reading of a file and all its sources. The cause is reported already. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
        super(null, null, false, false);
    }
}
