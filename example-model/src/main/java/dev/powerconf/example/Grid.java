package dev.powerconf.example;

import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Unit;

/**
 * The resolution in depth and time.
 *
 * @param cell the depth of one cell
 * @param end when the simulation stops
 * @param steps the number of time steps until then
 */
@ConfigNode("/grid")
public record Grid(
        @Unit("m") @Bounds(above = "0") double cell,
        @Unit("s") @Bounds(above = "0") double end,
        @Bounds(min = "1") int steps) {}
