package solitary.spi;

/**
 * What a {@link Space} assumes of its fields under reflection of one axis, and so which points and which basis
 * functions it stores. With {@code n} points and {@code θ = 2πj/n}, the basis is drawn from {@code 1}, {@code √2 cos mθ}
 * and {@code √2 sin mθ} for {@code 0 < m < n/2}, and {@code cos(nθ/2)} if {@code n} is even.
 */
public enum Parity {
    /** No symmetry: all {@code n} points; coefficients in the order 1, cos 1, sin 1, cos 2, sin 2, and so on. */
    NONE,
    /** Even, for even {@code n}: points 0 to {@code n/2}; the cosines 0 to {@code n/2}. */
    EVEN,
    /** Odd, for even {@code n}: points 1 to {@code n/2 - 1}; the sines 1 to {@code n/2 - 1}. */
    ODD;

    /** Returns how many points, and so how many coefficients, are stored for an axis of {@code n} points. */
    public int stored(int n) {
        return this == NONE ? n : this == EVEN ? n / 2 + 1 : n / 2 - 1;
    }

    /** Returns the grid index of the first stored point. */
    public int firstPoint() {
        return this == ODD ? 1 : 0;
    }

    /** Returns the harmonic {@code m} of the coefficient at an index. */
    public int harmonic(int index) {
        return this == NONE ? (index + 1) / 2 : this == EVEN ? index : index + 1;
    }

    /** Tells whether the coefficient at an index belongs to a sine. */
    public boolean isSine(int index) {
        return this == NONE ? index > 0 && index % 2 == 0 : this == ODD;
    }
}
