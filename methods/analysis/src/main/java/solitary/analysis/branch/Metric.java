package solitary.analysis.branch;

import solitary.spi.Space;

/** The inner product of states, in which the field and each parameter count at a scale of their own. Immutable. */
final class Metric {
    private final double size;
    private final double[] scales;

    Metric(double size, double[] scales) {
        this.size = size;
        this.scales = scales;
    }

    /** Returns the norm of a field of unit length. */
    double size() {
        return size;
    }

    /** Returns the change of unit length in a parameter. */
    double scale(int parameter) {
        return scales[parameter];
    }

    double dot(BranchState a, BranchState b) {
        double sum = a.field().dot(b.field()) / (size * size);
        for (int j = 0; j < scales.length; j++) {
            sum += a.value(j) / scales[j] * (b.value(j) / scales[j]);
        }
        return sum;
    }

    double norm(BranchState a) {
        return Math.sqrt(dot(a, a));
    }

    BranchState unit(BranchState a) {
        return a.times(1 / norm(a));
    }

    /** Returns the unit vector of a parameter. */
    BranchState axis(Space space, int parameter) {
        return BranchState.along(space, scales.length, parameter, scales[parameter]);
    }
}
