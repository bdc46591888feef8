package dev.powerconf.internal.expressions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What an expression reads from outside itself, collected while it is parsed. */
final class Uses {
    final List<Reference> references = new ArrayList<>();

    /** The names that no loop or pipe binds, in the order of the text. */
    final List<Expr.Name> globals = new ArrayList<>();

    final Set<Expr.Name> called = Collections.newSetFromMap(new IdentityHashMap<>(2));
    final List<Expr.Draw> draws = new ArrayList<>(0);
    int names;

    Expr reference(String path, int start, int end) {
        references.add(new Reference(path, start, end));
        return new Expr.Input(start, end, references.size() - 1);
    }

    Expr name(String name, int start, int end) {
        Expr.Name use = new Expr.Name(start, end, name, names++);
        globals.add(use);
        return use;
    }

    /** Makes the target's names local between two offsets, and says whether any is used there. */
    boolean bind(Expr.Target target, int from, int to) {
        int first = globals.size();
        while (first > 0 && globals.get(first - 1).start() >= from) {
            first--;
        }
        return globals.subList(first, globals.size()).removeIf(use -> use.start() < to && target.binds(use.name()));
    }
}
