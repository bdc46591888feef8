package dev.powerconf.internal.problems;

/** The release, for messages. A test holds it equal to the build's. */
public final class Version {
    public static final String NUMBER = "1.2.0";

    private Version() {}
}
