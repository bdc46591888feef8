package dev.powerconf.internal.functions;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.units.Units;
import dev.powerconf.internal.values.Quantity;

/** Constants in SI units. Their values are those of the unit catalogue. */
final class PhysicalConstants {
    static final Table TABLE = new Table();

    static {
        add("c", "speed_of_light", "m/s");
        add("h", "planck_constant", "J s");
        add("hbar", "dirac_constant", "J s");
        add("k_B", "boltzmann_constant", "J/K");
        add("e", "elementary_charge", "C");
        add("N_A", "avogadro_constant", "1/mol");
        add("R", "molar_gas_constant", "J/(mol K)");
        add("G", "gravitational_constant", "m^3/(kg s^2)");
        add("g0", "standard_gravity", "m/s^2");
        add("sigma", "stefan_boltzmann_constant", "W/(m^2 K^4)");
        add("eps0", "vacuum_permittivity", "F/m");
        add("mu0", "vacuum_permeability", "N/A^2");
        add("m_e", "electron_mass", "kg");
        add("m_p", "proton_mass", "kg");
    }

    private PhysicalConstants() {}

    private static void add(String name, String entry, String unit) {
        TABLE.constant(
                "constants." + name, new Quantity(Num.of(1), Units.STANDARD.unit(entry)).to(Units.STANDARD.unit(unit)));
    }
}
