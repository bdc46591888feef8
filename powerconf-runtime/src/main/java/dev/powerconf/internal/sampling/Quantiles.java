package dev.powerconf.internal.sampling;

/**
 * The quantile function of a distribution of doubles. It computes with {@link StrictMath}, whose bits the Java
 * specification fixes. Rounding never takes a value past a limit.
 */
public interface Quantiles {
    double at(double u);

    /** Evenly between two limits. */
    record Uniform(double min, double max) implements Quantiles {
        @Override
        public double at(double u) {
            double value = min + u * (max - min);
            return value < max ? value : max;
        }
    }

    /** Evenly in the logarithm, whose range is {@code span}. */
    record LogUniform(double min, double max, double span) implements Quantiles {
        @Override
        public double at(double u) {
            double value = min * StrictMath.exp(u * span);
            return value < max ? value : max;
        }
    }

    /** A normal logarithm, whose standard deviation is {@code sigma}. */
    record LogNormal(double median, double sigma) implements Quantiles {
        @Override
        public double at(double u) {
            return median * StrictMath.exp(sigma * StandardNormal.quantile(u, 1 - u));
        }
    }

    /** A density that rises to the mode and falls from it, both in a straight line. */
    record Triangular(double min, double mode, double max) implements Quantiles {
        @Override
        public double at(double u) {
            double width = max - min;
            double below = (mode - min) / width;
            double value = u <= below
                    ? min + width * Math.sqrt(u * below)
                    : max - width * Math.sqrt((1 - u) * ((max - mode) / width));
            return Math.max(min, Math.min(max, value));
        }
    }

    /** SciPy's {@code weibull_min}. */
    record Weibull(double scale, double shape) implements Quantiles {
        @Override
        public double at(double u) {
            return scale * StrictMath.pow(0 - StrictMath.log1p(-u), 1 / shape);
        }
    }
}
