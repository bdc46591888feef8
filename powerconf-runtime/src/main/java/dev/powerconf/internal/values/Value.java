package dev.powerconf.internal.values;

/** A value of the language. */
public sealed interface Value permits Quantity, Text, Constant, ListValue, MapValue, UnitValue, FunctionValue, Failed {
    /** The nodes that it stands for, shared ones each time; a long text counts as several. */
    default long weight() {
        return 1;
    }

    /** The levels of lists and mappings in it. */
    default int depth() {
        return 0;
    }
}
