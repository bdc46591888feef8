package dev.powerconf;

/**
 * Turns a type that binds into one that does not, and back. A component names it with {@code @Convert}; its
 * {@code @Unit}, {@code @Bounds} and {@code @Default} then apply to the first type.
 *
 * <pre>{@code
 * public final class Vectors implements Converter<double[], Vector3D> {
 *     public Vector3D read(double[] xyz) { return new Vector3D(xyz); }
 *     public double[] write(Vector3D v) { return v.toArray(); }
 * }
 * }</pre>
 *
 * <p>Several threads may call one converter at once.
 *
 * @param <S> what the file holds: any type that binds
 * @param <T> what the component holds
 */
public interface Converter<S, T> {
    /** Makes the component's value. An exception becomes a problem at the node that was read. */
    T read(S written);

    /** Returns what {@link #read} makes an equal value from, for {@link Powerconf#toYaml(Object)}. */
    S write(T value);
}
