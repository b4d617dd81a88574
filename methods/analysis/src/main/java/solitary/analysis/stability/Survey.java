package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.linear.Arnoldi;
import solitary.analysis.linear.DenseSpectrum;
import solitary.analysis.linear.Phasor;
import solitary.analysis.linear.Ritz;
import solitary.analysis.linear.SymbolOperator;
import solitary.analysis.wave.Disturbance;
import solitary.analysis.wave.Motion;
import solitary.analysis.wave.Watch;
import solitary.methods.krylov.Gmres;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Space;

/**
 * Looks for the modes of fastest growth where no count applies. A small problem gets its whole dense spectrum. A large one
 * gets Arnoldi's method on a power of the Cayley transform {@code (σ + A)(σ - A)⁻¹}, which takes the right half plane,
 * and nothing else, outside the unit circle, however stiff {@code A} is.
 */
final class Survey {
    /** The most unknowns of a dense matrix, whose spectrum then takes about two seconds. */
    private static final int DENSE = 768;

    private static final int LONGEST_BASIS = 160;
    private static final int STEPS_BETWEEN_LOOKS = 20;
    private static final int MOST_POWER = 8;

    /** The unknowns times the linear solves that a survey spends, if the power's bounds allow. */
    private static final double WORK = 2e7;

    /** The logarithm of the gain by which a mode stands out from a random start. */
    private static final double VISIBLE = 8;

    private static final double SOLVED = 1e-7;

    private final Motion motion;
    private final Deflation deflation;
    private final Watch watch;
    private final int unknowns;
    private double resolution;

    /** A mode that may be an eigenmode; if it is suspect, it seems to grow, and no verdict can pass it over. */
    record Candidate(Supplier<Phasor> mode, boolean suspect) {}

    Survey(Motion motion, Deflation deflation, Watch watch) {
        this.motion = motion;
        this.deflation = deflation;
        this.watch = watch;
        this.unknowns = motion.space().components() * motion.space().size();
    }

    boolean isDense() {
        return unknowns <= DENSE;
    }

    /** Returns the growth rate below which the last survey was blind. */
    double resolution() {
        return resolution;
    }

    /** Returns candidates, the most dangerous first. A real part counts as growth above the threshold. */
    List<Candidate> candidates(double threshold) {
        resolution = threshold;
        return isDense() ? dense(threshold) : krylov();
    }

    private List<Candidate> dense(double threshold) {
        Space space = motion.space();
        double[][] matrix = new double[unknowns][unknowns];
        // What the deflation removes is given an eigenvalue far to the left, where nobody looks.
        double aside = -1e3 * motion.rate();
        Field image = space.newField();
        for (int j = 0; j < unknowns; j++) {
            Field unit = space.newField();
            unit.editCoefficients(j / space.size())[j % space.size()] = 1;
            Field kept = deflation.project(unit.copy());
            motion.apply(kept, image);
            deflation.project(image).combine(new double[] {1, aside, -aside}, image, unit, kept);
            for (int i = 0; i < unknowns; i++) {
                matrix[i][j] = image.coefficients(i / space.size())[i % space.size()];
            }
        }
        watch.check();
        DenseSpectrum spectrum = new DenseSpectrum(matrix);
        return spectrum.values().stream()
                .filter(value -> value.re() > aside / 2)
                .sorted(Comparator.<Complex>comparingLong(value -> -Math.round(value.re() / threshold))
                        .thenComparingDouble(Complex::im))
                .map(value -> new Candidate(() -> phasor(spectrum.vector(value)), value.re() > threshold))
                .toList();
    }

    private Phasor phasor(double[][] parts) {
        Space space = motion.space();
        Phasor mode = Phasor.of(space.newField());
        for (int c = 0; c < space.components(); c++) {
            System.arraycopy(parts[0], c * space.size(), mode.re().editCoefficients(c), 0, space.size());
            System.arraycopy(parts[1], c * space.size(), mode.im().editCoefficients(c), 0, space.size());
        }
        return mode;
    }

    private List<Candidate> krylov() {
        double room = (double) Runtime.getRuntime().maxMemory() / 4 / Double.BYTES / unknowns;
        int length = (int) Math.max(STEPS_BETWEEN_LOOKS, Math.min(LONGEST_BASIS, room));
        int power = (int)
                Math.ceil(Math.max(LONGEST_BASIS, Math.min(MOST_POWER * LONGEST_BASIS, WORK / unknowns)) / length);
        Field start = Disturbance.of(motion.wave().field(), 0).add(0.1, Fields.noise(motion.space(), 0));
        Arnoldi arnoldi = new Arnoldi(cayley(power), deflation.project(start));
        List<Ritz> pairs;
        boolean open = true;
        do {
            for (int step = 0; step < STEPS_BETWEEN_LOOKS && open; step++) {
                open = arnoldi.extend();
            }
            pairs = new ArrayList<>(arnoldi.ritz());
            pairs.sort(Comparator.comparingDouble(pair -> -(pair.value().abs() - pair.residual())));
            watch.report(
                    arnoldi.size(),
                    pairs.get(0).residual(),
                    motion.wave().spaces().transforms(start.space().grid()));
        } while (open && arnoldi.size() < length && !dominates(pairs.get(0), arnoldi.size()));
        // At the frequency σ, one transform multiplies a mode by the exponential of its growth rate over σ.
        resolution = VISIBLE * motion.rate() / (arnoldi.size() * power);
        return pairs.stream()
                .map(pair -> new Candidate(pair.vector(), pair.value().abs() - pair.residual() > 1 + 1e3 * SOLVED))
                .toList();
    }

    /** Tells whether a mode has grown so far that one of faster growth, even at a few times the frequency, would show. */
    private static boolean dominates(Ritz pair, int steps) {
        return pair.residual() < 1e-4 && steps * Math.log(pair.value().abs()) > 10 * VISIBLE;
    }

    private LinearOperator cayley(int power) {
        double shift = motion.rate();
        Complex pole = new Complex(shift, 0);
        LinearOperator operator = deflation.after(motion);
        LinearOperator resolvent = deflation.after(SymbolOperator.of(
                motion.space(), motion.constantPart(), a -> DenseSpectrum.quotient(Complex.ONE, pole.minus(a))));
        LinearOperator shifted = (v, out) -> {
            operator.apply(v, out);
            out.set(-1, out, shift, v);
        };
        Gmres gmres = new Gmres(motion.space());
        Field solution = motion.space().newField();
        return (v, out) -> {
            out.set(v);
            for (int repeat = 0; repeat < power; repeat++) {
                double reached =
                        gmres.solve(shifted, resolvent, deflation.project(out), solution, watch.target(SOLVED, 2000));
                watch.check();
                if (!(reached <= SOLVED)) {
                    throw new Abandoned("a shifted linear system of the dynamics could not be solved");
                }
                out.set(-1, out, 2 * shift, solution);
            }
        };
    }
}
