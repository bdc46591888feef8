package dev.powerconf.example;

import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Unit;

/**
 * A slab of tissue.
 *
 * @param name what to call it in messages
 * @param thickness its depth along the beam
 * @param absorption the share of the light that it absorbs for each depth
 * @param material its thermal properties
 */
@ConfigNode
public record Layer(
        String name,
        @Unit("m") @Bounds(above = "0") double thickness,
        @Unit("1/m") @Bounds(min = "0") double absorption,
        Material material) {}
