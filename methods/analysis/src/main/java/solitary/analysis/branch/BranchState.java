package solitary.analysis.branch;

import java.util.Arrays;
import solitary.analysis.wave.Wave;
import solitary.spi.Field;
import solitary.spi.Space;

/** A field with the values of the moving parameters, the varied one first: a point of a branch, or a direction. */
public final class BranchState {
    private final Field field;
    private final double[] values;

    /** Shares a field and an array, which nobody may change afterwards. */
    BranchState(Field field, double[] values) {
        this.field = field;
        this.values = values;
    }

    /** Returns the direction in which one parameter alone changes by an amount. */
    static BranchState along(Space space, int parameters, int index, double amount) {
        double[] values = new double[parameters];
        values[index] = amount;
        return new BranchState(space.newField(), values);
    }

    /** Returns the field. */
    public Field field() {
        return field;
    }

    /** Returns the value of the varied parameter. */
    public double varied() {
        return values[0];
    }

    double value(int index) {
        return values[index];
    }

    int parameters() {
        return values.length;
    }

    BranchState with(Field other) {
        return new BranchState(other, values);
    }

    /** Returns this on another grid. */
    BranchState on(Space space) {
        return with(Wave.carried(field, space));
    }

    BranchState withVaried(double value) {
        double[] changed = values.clone();
        changed[0] = value;
        return new BranchState(field, changed);
    }

    BranchState plus(double factor, BranchState other) {
        double[] sum = new double[values.length];
        Arrays.setAll(sum, j -> values[j] + factor * other.values[j]);
        // Only coefficients are combined, so that values never drift apart from them.
        Field copy = field.space().newField();
        return new BranchState(copy.combine(new double[] {1, 1, factor}, copy, field, other.field), sum);
    }

    BranchState times(double factor) {
        return new BranchState(
                field.copy().scale(factor),
                Arrays.stream(values).map(value -> factor * value).toArray());
    }
}
