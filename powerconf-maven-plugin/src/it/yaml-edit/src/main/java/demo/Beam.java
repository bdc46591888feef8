package demo;

import dev.powerconf.Converter;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Convert;
import dev.powerconf.annotation.Unit;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

@ConfigNode(value = "/beam", verify = "beam.yml", functions = Beam.class)
public record Beam(@Unit("m") @Convert(Beam.Vectors.class) Vector3D origin, int rays) {
    public Beam {
        if (origin.getNorm() > 1) {
            throw new IllegalArgumentException("the origin is " + origin.getNorm() + " m away, outside the chamber");
        }
    }

    public static int twice(int n) {
        return 2 * n;
    }

    public static final class Vectors implements Converter<double[], Vector3D> {
        public Vector3D read(double[] xyz) {
            return new Vector3D(xyz);
        }

        public double[] write(Vector3D v) {
            return v.toArray();
        }
    }
}
