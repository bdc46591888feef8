package dev.powerconf.example;

import dev.powerconf.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Solves the heat equation by finite volumes and implicit Euler steps. The light follows Beer's law. */
public final class HeatSolver {
    /**
     * What an exposure did.
     *
     * @param rise the rise of each cell at the end, in kelvins
     * @param peakRise the greatest rise at any time
     * @param peakDepth where that was, in meters
     */
    record Result(double[] rise, double peakRise, double peakDepth) {}

    private final Study study;

    /** For each cell: its heat capacity for each area, and the share of the beam that it absorbs. */
    private final double[] capacity;

    private final double[] absorbed;

    /** For each face between cells, and the two outer ones: the heat flow for each kelvin across it. */
    private final double[] conductance;

    HeatSolver(Study study) {
        double cell = study.grid().cell();
        List<Layer> cells = new ArrayList<>();
        study.layers()
                .forEach(layer -> cells.addAll(Collections.nCopies((int) Math.round(layer.thickness() / cell), layer)));
        this.study = study;
        this.capacity = new double[cells.size()];
        this.absorbed = new double[cells.size()];
        this.conductance = new double[cells.size() + 1];
        double light = 1;
        double resistanceBefore = 0;
        for (int i = 0; i < cells.size(); i++) {
            Material material = cells.get(i).material();
            double halfResistance = cell / 2 / material.conductivity();
            capacity[i] = material.density() * material.specificHeat() * cell;
            absorbed[i] = -light * Math.expm1(-cells.get(i).absorption() * cell);
            conductance[i] = 1 / (resistanceBefore + halfResistance);
            light -= absorbed[i];
            resistanceBefore = halfResistance;
        }
        conductance[cells.size()] = 1 / resistanceBefore;
    }

    /** Simulates one exposure. Any number of threads may call it. */
    public static Peak peak(Study study) {
        Result result = new HeatSolver(study).solve();
        return new Peak(
                Measure.from(study.bodyTemperature()).to("degC").magnitude() + result.peakRise(),
                result.peakDepth() * 1e6);
    }

    Result solve() {
        double step = study.grid().end() / study.grid().steps();
        double[] rise = new double[capacity.length];
        double peak = 0;
        int hottest = 0;
        for (int n = 0; n < study.grid().steps(); n++) {
            advance(rise, step, study.laser().meanIrradiance(n * step, (n + 1) * step));
            for (int i = 0; i < rise.length; i++) {
                hottest = rise[i] > peak ? i : hottest;
                peak = Math.max(peak, rise[i]);
            }
        }
        return new Result(rise, peak, (hottest + 0.5) * study.grid().cell());
    }

    /** One step, by the Thomas algorithm for its tridiagonal system. */
    private void advance(double[] rise, double step, double irradiance) {
        double[] coupling = new double[rise.length];
        for (int i = 0; i < rise.length; i++) {
            double inward = i == 0 ? 0 : conductance[i];
            double pivot =
                    capacity[i] / step + conductance[i] + conductance[i + 1] - (i == 0 ? 0 : inward * coupling[i - 1]);
            coupling[i] = conductance[i + 1] / pivot;
            rise[i] = (capacity[i] / step * rise[i] + irradiance * absorbed[i] + (i == 0 ? 0 : inward * rise[i - 1]))
                    / pivot;
        }
        for (int i = rise.length - 2; i >= 0; i--) {
            rise[i] += coupling[i] * rise[i + 1];
        }
    }
}
