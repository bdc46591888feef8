package dev.powerconf.internal.sampling;

/** For each pair of points A and B: A, then A with each coordinate in turn from B, then B. */
record Saltelli(Points pairs, int dimensions) implements Points {
    @Override
    public double coordinate(long point, int dimension) {
        long pair = point / (dimensions + 2);
        long step = point - pair * (dimensions + 2);
        boolean fromB = step == dimension + 1 || step == dimensions + 1;
        return pairs.coordinate(pair, fromB ? dimensions + dimension : dimension);
    }
}
