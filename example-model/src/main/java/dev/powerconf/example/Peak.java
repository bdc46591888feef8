package dev.powerconf.example;

import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Unit;

/**
 * The hottest that the tissue gets.
 *
 * @param temperature the highest at any time and depth
 * @param depth where that is, from the front
 */
@ConfigNode
public record Peak(
        @Unit("degC") double temperature, @Unit("um") double depth) {}
