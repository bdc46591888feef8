package lib;

import dev.powerconf.annotation.ConfigNode;
import javax.measure.Quantity;
import javax.measure.quantity.Temperature;
import tech.units.indriya.unit.Units;

@ConfigNode(verify = "water.yml")
public record Material(Quantity<Temperature> melts) {
    public Material {
        if (melts.to(Units.KELVIN).getValue().doubleValue() < 0) {
            throw new IllegalArgumentException("nothing melts below absolute zero");
        }
    }
}
