package dev.powerconf.internal.evaluate;

/** Every {@code stride}th instance of a file from {@code first}, {@code size} in all. */
public record Selection(Instances instances, long first, long stride, long size) {
    public static Selection all(Instances instances) {
        return new Selection(instances, 0, 1, instances.size());
    }

    public long index(long position) {
        return first + position * stride;
    }

    public Selection shard(long k, long n) {
        long count = k >= size ? 0 : (size - k - 1) / n + 1;
        return new Selection(instances, count == 0 ? first : index(k), count <= 1 ? 1 : stride * n, count);
    }

    boolean isAll() {
        return size == instances.size();
    }
}
