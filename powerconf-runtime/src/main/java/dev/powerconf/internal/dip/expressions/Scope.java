package dev.powerconf.internal.dip.expressions;

import dev.powerconf.internal.dip.data.Datum;
import dev.powerconf.internal.dip.syntax.Reference;
import dev.powerconf.internal.dip.units.Scale;
import dev.powerconf.internal.values.Context;

/** What the names in one expression mean. Its methods throw where a name means nothing. */
public interface Scope {
    /** The current value, sliced. */
    Datum value(Reference reference);

    boolean exists(Reference reference);

    Scale scale(String unit);

    Context context();
}
