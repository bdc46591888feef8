package dev.powerconf.internal.units;

import dev.powerconf.internal.numbers.Factor;
import dev.powerconf.internal.numbers.Fraction;
import java.util.Set;

/** The radian has no dimension, so hertz, turns and radians per second need rules of their own. */
public final class Rotation {
    private Rotation() {}

    private static Power turns(Unit unit) {
        Power turns = Power.ZERO;
        for (Term term : unit.terms()) {
            turns = term.atom().kind() == Atom.Kind.TURN ? turns.plus(term.power()) : turns;
        }
        return turns;
    }

    private static boolean turnsAgainstNoAngle(Unit turning, Unit other) {
        return turning.has(Atom.Kind.TURN)
                && !turns(turning).equals(Power.ZERO)
                && !other.bases().has(Dimension.ANGLE);
    }

    /** Whether one unit has turns where the other has hertz. */
    public static boolean countsTurns(Unit a, Unit b) {
        return (turnsAgainstNoAngle(a, b) && b.has(Atom.Kind.HERTZ))
                || (turnsAgainstNoAngle(b, a) && a.has(Atom.Kind.HERTZ));
    }

    /** The factor between two units where a turn counts as 1. */
    static Factor factor(Unit from, Unit to) {
        Power turns = turns(to).plus(turns(from).negate());
        Factor turn = Factor.PI.times(Factor.of(Fraction.of(2)));
        return from.factor().dividedBy(to.factor()).times(turn.pow(turns.numerator(), turns.denominator()));
    }

    /** Whether one unit has turns per time, and the other is a bare rate that could mean turns or radians. */
    static boolean isAmbiguous(Unit a, Unit b) {
        return a.dimension().powers().keySet().equals(Set.of("second"))
                && !countsTurns(a, b)
                && (turnsAgainstNoAngle(a, b) || turnsAgainstNoAngle(b, a));
    }

    /** Whether one unit has hertz where the other has radians or degrees, which binding refuses. */
    public static boolean mixesHertzAndAngle(Unit a, Unit b) {
        return hertzAgainstAngle(a, b) || hertzAgainstAngle(b, a);
    }

    private static boolean hertzAgainstAngle(Unit hertz, Unit angular) {
        return hertz.has(Atom.Kind.HERTZ)
                && !angular.has(Atom.Kind.HERTZ)
                && !angular.has(Atom.Kind.TURN)
                && !hertz.bases().of(Dimension.ANGLE).equals(angular.bases().of(Dimension.ANGLE));
    }
}
