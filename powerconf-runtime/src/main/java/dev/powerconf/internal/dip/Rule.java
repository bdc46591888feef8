package dev.powerconf.internal.dip;

import dev.powerconf.internal.dip.data.Given;
import dev.powerconf.internal.dip.expressions.Format;
import dev.powerconf.internal.dip.syntax.Written;
import dev.powerconf.internal.dip.units.Scale;
import dev.powerconf.internal.problems.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property that stays with a node, also through an import. Bare numbers in it keep the unit that they had. */
sealed interface Rule {
    Origin origin();

    /** One allowed value, or a list of them. */
    record Options(Given values, boolean isList, @Nullable Scale bare, Origin origin) implements Rule {}

    /** Holds for the final value. Its units and sources are those of the file that it is written in. */
    record Condition(Written test, DipFile home, @Nullable Scale bare) implements Rule {
        @Override
        public Origin origin() {
            return test.origin();
        }
    }

    /** The start of the text. */
    record Pattern(Format format, Origin origin) implements Rule {}

    /** Names that select the node. */
    record Tags(List<String> names, Origin origin) implements Rule {}
}
