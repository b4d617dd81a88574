package solitary.spi;

/** A real function of a position or of a wave vector. Coordinates beyond the problem's dimensions are zero. */
@FunctionalInterface
public interface PointFunction {
    /** Returns the value at one point. Several threads may call it at once. */
    double at(double x, double y, double z);

    /** Fills an array with the values on the product of one to three lists of coordinates, the last fastest. */
    default void tabulate(double[][] axes, double[] values) {
        double[] origin = {0};
        double[] ys = axes.length > 1 ? axes[1] : origin;
        double[] zs = axes.length > 2 ? axes[2] : origin;
        int index = 0;
        for (double x : axes[0]) {
            for (double y : ys) {
                for (double z : zs) {
                    values[index++] = at(x, y, z);
                }
            }
        }
    }
}
