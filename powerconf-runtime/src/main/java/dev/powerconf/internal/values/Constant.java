package dev.powerconf.internal.values;

/** The values that have a name of their own. */
public enum Constant implements Value {
    TRUE,
    FALSE,
    NONE;

    public static Constant of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    public static boolean isBoolean(Value value) {
        return value == TRUE || value == FALSE;
    }
}
