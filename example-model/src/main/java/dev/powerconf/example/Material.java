package dev.powerconf.example;

import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Unit;

/**
 * How a tissue stores and conducts heat.
 *
 * @param conductivity the thermal conductivity
 * @param density the mass density
 * @param specificHeat the heat capacity for each mass
 */
@ConfigNode(strict = true)
public record Material(
        @Unit("W/(m K)") @Bounds(above = "0") double conductivity,
        @Unit("kg/m^3") @Bounds(above = "0") double density,
        @Unit("J/(kg K)") @Bounds(above = "0") double specificHeat) {}
