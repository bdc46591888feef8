package dev.powerconf.internal.plan;

import dev.powerconf.internal.problems.Findings;
import java.util.List;

/** Puts each cell after its inputs. */
final class Ordering {
    private Ordering() {}

    /** Numbers the cells in that order. Most files are in it already, and then the graph library is never loaded. */
    static List<Cell> sort(List<Cell> cells, Findings findings) {
        number(cells);
        for (Cell cell : cells) {
            for (Cell input : cell.inputs) {
                if (input.id >= cell.id) {
                    return number(DependencyGraph.sort(cells, findings));
                }
            }
        }
        return cells;
    }

    private static List<Cell> number(List<Cell> cells) {
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).id = i;
        }
        return cells;
    }
}
