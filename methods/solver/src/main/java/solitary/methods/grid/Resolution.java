package solitary.methods.grid;

import java.util.stream.IntStream;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;

/** How well the points of a grid resolve a field. Each named field counts at its own scale. Immutable. */
public final class Resolution {
    /** A wave that is fairly resolved changes by less than this part of its height from one point to the next. */
    private static final double STEEP = 0.4;

    /** The tail is this last part of the spectrum, so that a zero of an oscillating spectrum does not hide it. */
    private static final double BAND = 0.1;

    /** On a background, harmonics below this part of the mean are round-off and the solver's tolerance. */
    private static final double BESIDE_MEAN = 1e-6;

    /** Harmonics below this part of a wave's norm are its error, which is all that an empty field or a flat axis has. */
    private static final double NOISE = 1e-9;

    /** Along each axis, the largest of the fields' amplitudes in each harmonic, relative to their peaks. */
    private final double[][] spectra;

    private final boolean even;

    private double jump;

    Resolution(Field u, FarField farField) {
        even = u.space().domain().isUniform();
        Grid grid = u.space().grid();
        this.spectra = new double[grid.dimensions()][];
        for (int axis = 0; axis < spectra.length; axis++) {
            double[] relative = new double[grid.points().get(axis) / 2 + 1];
            spectra[axis] = relative;
            if (farField.domain().isLattice(axis)) {
                // There is nothing between the sites to resolve.
                continue;
            }
            for (int field : farField.varyingFields()) {
                double[] spectrum = Spectra.amplitudes(u, field, axis);
                double top = Math.max(Profiles.largest(spectrum, 1, spectrum.length), BESIDE_MEAN * spectrum[0]);
                raise(relative, spectrum, top);
            }
            for (double[][] profiles : farField.profiles()) {
                jump = Math.max(jump, largestStep(profiles[axis]));
            }
        }
    }

    private static void raise(double[] relative, double[] spectrum, double top) {
        for (int m = 0; m < relative.length; m++) {
            relative[m] = Math.max(relative[m], spectrum[m] / top);
        }
    }

    private static double largestStep(double[] profile) {
        double largest = 0;
        for (int j = 1; j < profile.length; j++) {
            double step = Math.abs(profile[j] - profile[j - 1]);
            if (step > largest) {
                largest = step;
            }
        }
        return largest;
    }

    /** Returns the highest harmonic along an axis in which some field is above a part of its largest. */
    public static int bandwidth(Field u, int axis, double level) {
        if (u.space().domain().isLattice(axis)) {
            return u.space().grid().points().get(axis);
        }
        int highest = 0;
        for (int field = 0; field < u.space().fields(); field++) {
            double[] spectrum = Spectra.amplitudes(u, field, axis);
            double least = Math.max(level * Profiles.largest(spectrum, 1, spectrum.length), NOISE * u.norm());
            for (int m = spectrum.length - 1; m > highest; m--) {
                highest = spectrum[m] > least ? m : highest;
            }
        }
        return highest;
    }

    /** Returns the amplitude in the last tenth of the spectrum along an axis, relative to the largest. */
    public double tail(int axis) {
        int n = spectra[axis].length;
        return Profiles.largest(spectra[axis], Math.max(1, n - Math.max(2, (int) (BAND * n))), n);
    }

    /** Returns the largest tail over the axes. */
    public double tail() {
        return IntStream.range(0, spectra.length).mapToDouble(this::tail).max().orElseThrow();
    }

    /** Returns the part of the spectrum along an axis beyond which it is below a level. */
    double extent(int axis, double level) {
        int n = spectra[axis].length;
        return IntStream.range(0, n).filter(m -> spectra[axis][m] > level).max().orElse(0) / (n - 1.0);
    }

    /** Returns the largest change of height from one grid point to the next, relative to the peak. */
    public double jump() {
        return jump;
    }

    /** Tells whether the field changes so fast that it may be a spike or a step of this grid alone. */
    public boolean isRough() {
        // Where the points are uneven, a few of them far apart may still hold a smooth part of the wave exactly.
        return tail() > GridPolicy.SUSPECT || (jump > STEEP && (even || tail() > GridPolicy.NOTICEABLE));
    }
}
