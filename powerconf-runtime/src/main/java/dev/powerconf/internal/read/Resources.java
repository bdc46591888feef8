package dev.powerconf.internal.read;

/** Where an include finds its {@code resource}. */
public interface Resources {
    /** Where there is no such resource, the input does not exist, and says so when it is read. */
    Input find(String name);
}
