package dev.powerconf.internal.sampling;

/** A normal distribution between two limits, which may be infinite, or both far out on one side. */
final class TruncatedNormal implements Quantiles {
    private final double mean;
    private final double sd;
    private final double min;
    private final double max;

    /** 1 or -1 where both limits are far above or below the mean; else 0. */
    private final int farSide;

    /** The probabilities outside the limits, or on a far side the logarithms of the tails from them. */
    private final double atMin;

    private final double atMax;
    private final double inside;

    /**
     * Below this share of its distance from the mean, in deviations, a range would lose most of its digits to rounding.
     */
    private static final double NARROW = 1e-9;

    /** The distribution, also where its values lie too close together to be told apart by their probabilities. */
    static Quantiles of(double mean, double sd, double min, double max) {
        double distance = Math.max(0, Math.max(min - mean, mean - max)) / sd;
        boolean isNarrow = Math.min((max - min) / sd, 1 / distance) < NARROW * Math.max(1, distance);
        return isNarrow ? new Sliver(min, max, distance / sd, max <= mean) : new TruncatedNormal(mean, sd, min, max);
    }

    /**
     * So small a part of the bell that the logarithm of its density is a straight line, which falls at this rate from
     * the limit nearer to the mean.
     */
    private record Sliver(double min, double max, double rate, boolean fallsFromMax) implements Quantiles {
        @Override
        public double at(double u) {
            double fall = rate * (max - min);
            double share = fallsFromMax ? 1 - u : u;
            double offset =
                    fall < 1e-17 ? share * (max - min) : -StrictMath.log1p(share * StrictMath.expm1(-fall)) / rate;
            return Math.max(min, Math.min(max, fallsFromMax ? max - offset : min + offset));
        }
    }

    private TruncatedNormal(double mean, double sd, double min, double max) {
        double low = (min - mean) / sd;
        double high = (max - mean) / sd;
        this.mean = mean;
        this.sd = sd;
        this.min = min;
        this.max = max;
        this.farSide = low >= StandardNormal.FAR ? 1 : high <= -StandardNormal.FAR ? -1 : 0;
        this.atMin = farSide == 0 ? StandardNormal.tail(-low) : StandardNormal.logOfFarTail(farSide * low);
        this.atMax = farSide == 0 ? StandardNormal.tail(high) : StandardNormal.logOfFarTail(farSide * high);
        this.inside = farSide == 0 ? StandardNormal.between(low, high) : 0;
    }

    @Override
    public double at(double u) {
        if (u == 0) {
            return min;
        }
        double z = farSide == 0
                ? StandardNormal.quantile(atMin + u * inside, atMax + (1 - u) * inside)
                : farSide > 0 ? far(atMin, atMax, 1 - u, u) : -far(atMax, atMin, u, 1 - u);
        double value = mean + sd * z;
        return value < min ? min : value > max ? max : value;
    }

    /** The value whose tail is a weighted mean of the tails at the nearer and the farther limit. */
    private static double far(double nearer, double farther, double nearerShare, double fartherShare) {
        return StandardNormal.withFarTail(
                nearer + StrictMath.log(nearerShare + fartherShare * StrictMath.exp(farther - nearer)));
    }
}
