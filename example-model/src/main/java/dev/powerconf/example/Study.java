package dev.powerconf.example;

import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import java.util.List;
import javax.measure.Quantity;
import javax.measure.quantity.Temperature;

/**
 * One exposure of a stack of tissue layers to a wide laser beam.
 *
 * @param laser the beam
 * @param layers the tissue, from the front to the back
 * @param grid how finely the simulation resolves it
 * @param bodyTemperature the temperature before the exposure, which both faces of the stack keep
 */
@ConfigNode(
        verify = "retina.yml",
        functions = {})
public record Study(
        Laser laser,
        List<Layer> layers,
        Grid grid,
        @Default("37 degC") Quantity<Temperature> bodyTemperature) {
    public Study {
        if (layers.isEmpty()) {
            throw new IllegalArgumentException("a study needs at least one layer");
        }
        for (Layer layer : layers) {
            double cells = layer.thickness() / grid.cell();
            if (Math.abs(cells - Math.rint(cells)) > 1e-6 || cells < 0.5) {
                throw new IllegalArgumentException(
                        "the layer '" + layer.name() + "' is not a whole number of cells thick");
            }
        }
    }
}
