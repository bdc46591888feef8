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

    TruncatedNormal(double mean, double sd, double min, double max) {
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
