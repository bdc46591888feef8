package dev.powerconf.internal.dip;

/** Ends work that depends on something whose problem is reported already, so that one cause is one problem. */
final class Spoiled extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spoiled() {
        super(null, null, false, false);
    }
}
