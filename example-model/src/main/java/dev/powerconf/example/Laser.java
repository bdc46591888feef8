package dev.powerconf.example;

import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Unit;

/** A beam that is much wider than the tissue is deep. */
@ConfigNode
public sealed interface Laser {
    /** The mean irradiance between two times, in W/m². */
    double meanIrradiance(double from, double to);

    /**
     * A beam that stays on.
     *
     * @param irradiance the power for each area at the front of the tissue
     */
    @ConfigNode
    record Steady(@Unit("W/m^2") @Bounds(min = "0") double irradiance) implements Laser {
        @Override
        public double meanIrradiance(double from, double to) {
            return irradiance;
        }
    }

    /**
     * One rectangular pulse at the start.
     *
     * @param exposure the energy for each area at the front of the tissue
     * @param duration how long the pulse lasts
     */
    @ConfigNode
    record Pulse(
            @Unit("J/m^2") @Bounds(min = "0") double exposure,
            @Unit("s") @Bounds(above = "0") double duration) implements Laser {
        @Override
        public double meanIrradiance(double from, double to) {
            return exposure / duration * Math.max(0, Math.min(to, duration) - from) / (to - from);
        }
    }
}
