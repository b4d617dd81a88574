package solitary.spi;

/**
 * A way to find a wave by running methods: it chooses the guesses, the grids and the schemes, and what to try after a
 * failure. A problem names it as its method. The default, {@code auto}, is one. The solver keeps the limits, and gives the
 * verdict on whatever a strategy returns.
 */
public interface Strategy extends Provider {
    /**
     * Looks for the problem's wave.
     *
     * @throws InvalidInputException with the reason, if the strategy does not apply to this problem
     */
    Finding solve(Search search, Options options);
}
