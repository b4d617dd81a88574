package solitary.spi;

/**
 * The state of a solve at one iterate.
 *
 * @param iteration the steps taken so far
 * @param residual the residual relative to the equation's largest term
 * @param change the relative change in the last step, the paper's {@code E_n}; NaN where a run starts
 * @param transforms the transforms spent so far, weighted as in {@link Result#transforms()}
 * @param seconds the time spent so far
 */
public record Progress(int iteration, double residual, double change, double transforms, double seconds) {}
