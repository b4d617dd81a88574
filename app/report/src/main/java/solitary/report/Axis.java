package solitary.report;

/**
 * One axis of a plot.
 *
 * @param label what it measures
 * @param logarithmic whether it is drawn in powers of ten; values that are not positive are then left out
 */
public record Axis(String label, boolean logarithmic) {
    /** Returns a linear axis. */
    public static Axis linear(String label) {
        return new Axis(label, false);
    }

    /** Returns a logarithmic axis. */
    public static Axis log(String label) {
        return new Axis(label, true);
    }

    /** Returns where a value lies along the axis, or NaN if it cannot be drawn. */
    double place(double value) {
        double place = logarithmic ? Math.log10(value) : value;
        return Double.isFinite(place) ? place : Double.NaN;
    }

    Json json() {
        return new Json().put("label", label).raw("log", logarithmic);
    }
}
