package dev.powerconf.internal.sampling;

/** Independent draws. */
record RandomPoints(long seed) implements Points {
    @Override
    public double coordinate(long point, int dimension) {
        return Hashes.toUnit(Hashes.of(Hashes.of(seed, dimension), point));
    }
}
