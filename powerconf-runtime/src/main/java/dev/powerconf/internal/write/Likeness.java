package dev.powerconf.internal.write;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.TreePath;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares two plain trees. Numbers are alike where they differ by no more than a fraction of their size. */
public record Likeness(double tolerance) {
    /** The place of the first difference, or null where there is none. */
    public @Nullable TreePath difference(Plain a, @Nullable Plain b, TreePath at) {
        if (a instanceof Plain.Entries left && b instanceof Plain.Entries right) {
            for (Map.Entry<String, Plain> entry : left.entries().entrySet()) {
                TreePath found =
                        difference(entry.getValue(), right.entries().get(entry.getKey()), at.child(entry.getKey()));
                if (found != null) {
                    return found;
                }
            }
            return left.entries().size() == right.entries().size() ? null : at;
        }
        if (a instanceof Plain.Items left && b instanceof Plain.Items right) {
            return left.items().size() == right.items().size() ? difference(left, right.items(), at) : at;
        }
        if (a instanceof Plain.Leaf left
                && left.value() instanceof Quantity number
                && b instanceof Plain.Leaf right
                && right.value() instanceof Quantity other) {
            return alike(number, other) ? null : at;
        }
        return a.equals(b) ? null : at;
    }

    private @Nullable TreePath difference(Plain.Items list, List<Plain> others, TreePath at) {
        for (int i = 0; i < others.size(); i++) {
            Plain item = list.items().get(i);
            TreePath found = difference(item, others.get(i), at.child(i));
            if (found != null
                    && !(list.isSet() && others.stream().anyMatch(other -> difference(item, other, at) == null))) {
                return found;
            }
        }
        return null;
    }

    private boolean alike(Quantity a, Quantity b) {
        Num x = a.magnitude();
        Num y = b.magnitude();
        if (!a.unit().equals(b.unit()) || x.isNaN() || y.isNaN()) {
            return a.unit().equals(b.unit()) && x.isNaN() && y.isNaN();
        }
        return (x.compare(y) == 0 && x.isInt() == y.isInt())
                || (tolerance > 0
                        && x.isFinite()
                        && !x.isInt()
                        && Math.abs(x.toDouble() - y.toDouble()) <= tolerance * Math.abs(x.toDouble()));
    }
}
