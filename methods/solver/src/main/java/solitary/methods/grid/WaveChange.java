package solitary.methods.grid;

import java.util.Arrays;
import java.util.List;
import solitary.operators.Peak;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;
import solitary.spi.Outcome;

/**
 * The relative changes in a wave's figures from one solve to another.
 *
 * @param power that of the power or of an unknown, whichever is larger. These converge as the square of the tail.
 * @param peak that of the peak, which converges as the tail itself
 */
public record WaveChange(double power, double peak) {
    /** An unknown that is smaller than this part of its natural size is zero, and its change is taken relative to that. */
    private static final double NEAR_ZERO = 1e-6;

    /** Returns the changes from one wave to another, which have these unknowns. */
    public static WaveChange between(Outcome before, Outcome after, List<String> unknowns) {
        Field u = after.field();
        // On a background the power grows with the box.
        double power = GridFit.of(u).farField().hasBackground()
                ? 0
                : Math.abs(before.field().dot(before.field()) / u.dot(u) - 1);
        for (String name : unknowns) {
            double value = after.parameters().number(name);
            double scale = Math.max(Math.abs(value), NEAR_ZERO * naturalSize(after, name));
            power = Math.max(power, Math.abs(before.parameters().number(name) - value) / scale);
        }
        return new WaveChange(
                power, Math.abs(Peak.of(before.field()).height() / Peak.of(u).height() - 1));
    }

    /** Returns the size at which an unknown's terms would be as large as the equation's largest. */
    private static double naturalSize(Outcome wave, String name) {
        DiscreteEquation equation = wave.problem().equation();
        Field sensitivity = wave.field().space().newField();
        equation.parameterDerivative(name, wave.field(), sensitivity);
        double size = Arrays.stream(equation.largestTerms(wave.field())).max().orElseThrow() / sensitivity.norm();
        return Double.isFinite(size) ? size : 0;
    }

    /** Returns the larger of the two. */
    public double largest() {
        return Math.max(power, peak);
    }
}
