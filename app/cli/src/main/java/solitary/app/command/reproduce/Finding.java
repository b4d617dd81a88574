package solitary.app.command.reproduce;

/**
 * One row of the reproduction.
 *
 * @param what the run or the quantity
 * @param claim the paper's figure
 * @param ours our figure in words
 * @param value our figure; infinite for the count of a run that fails
 */
record Finding(String what, Claim claim, String ours, double value) {
    String verdict() {
        return claim.verdict(value);
    }

    boolean differs() {
        return verdict().startsWith("differs");
    }
}
