package solitary.spi;

/** A way to discretise one axis. A problem names one for each axis, as {@code grid.basis}. */
public interface Basis extends Provider {
    /** The name of the default basis. */
    String FOURIER = "fourier";

    /** What kind of axis a basis makes, which tells the solver what formulas and conditions mean on it. */
    enum Kind {
        /** Periodic, with the points of a {@link Grid}. A {@link FourierBackend} serves a box of such axes. */
        FOURIER,
        /** Periodic in any other way. */
        PERIODIC,
        /** Sites at the integers. There is no derivative, and nothing lies between the sites. */
        LATTICE,
        /** A piece of the line with a point at either end, where the solver imposes conditions. */
        INTERVAL,
        /** The distance from a centre or from the z axis, with a point at the rim and none at the centre. */
        RADIAL,
        /** The whole line, in functions that decay by themselves. It takes no conditions. */
        DECAYING
    }

    /** Returns the kind of its axes. */
    Kind kind();

    /**
     * Makes an axis.
     *
     * @param span where it lies. Both ends are finite, since the solver has cut off any that were not.
     * @param dimensions the number of directions that the axis stands for: 1 unless it is radial
     * @param points the number of points, at least 2
     * @throws InvalidInputException if it cannot make such an axis
     */
    Axis axis(Span span, int dimensions, int points);
}
