package solitary.spi;

/** What a parameter or a guess is given as. Immutable. */
public sealed interface Value {
    /**
     * A real number.
     *
     * @param number its value
     */
    record Constant(double number) implements Value {}

    /**
     * A formula of coordinates and parameters.
     *
     * @param text the formula as typed
     */
    record Formula(String text) implements Value {}

    /**
     * An array. With coordinates it is resampled onto any grid; without, it must have the shape of the problem's grid.
     *
     * @param samples the array
     */
    record Data(Samples samples) implements Value {}

    /**
     * A real function written in Java.
     *
     * @param function its value at each position
     */
    record Computed(PointFunction function) implements Value {}
}
