package solitary.analysis.evolution;

/**
 * The variables in which an {@link AdamsStepper} follows {@code y' = A y + N(y)}, with the weights of a step in them. The
 * remainder must be smooth in time there, since the step replaces it by a polynomial. Mutable.
 */
interface Frame {
    /** Returns the first variables, which the caller takes over. */
    Amplitudes start();

    /** Prepares steps of some length and order. */
    void prepare(double step, int order);

    /** Sets a range of {@code next} to the prediction from the variables and their last remainders, the latest first. */
    void predict(Amplitudes y, Amplitudes[] history, Amplitudes next, int from, int to);

    /** Sets a range of {@code out} to the correction for a difference of remainders. */
    void correct(Amplitudes difference, Amplitudes out, int from, int to);

    /** Moves the frame's clock to the end of a step from the last time that was kept. */
    default void attempt() {}

    /** Keeps the time of the clock. */
    default void keep() {}

    /** Sets {@code out} to the remainder at the time of the clock. */
    void remainder(Amplitudes y, Amplitudes out);

    /** Returns the flow's amplitudes at the last time that was kept. The next call may overwrite them. */
    Amplitudes amplitudes(Amplitudes y);
}
