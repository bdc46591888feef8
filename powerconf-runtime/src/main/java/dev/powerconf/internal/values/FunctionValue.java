package dev.powerconf.internal.values;

import java.util.List;

/** Something that an expression can call. */
public non-sealed interface FunctionValue extends Value {
    String name();

    /** The last arguments are those that the keywords name. */
    Value call(Value[] arguments, List<String> keywords, Context context);
}
