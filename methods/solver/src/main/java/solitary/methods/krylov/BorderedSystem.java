package solitary.methods.krylov;

import java.util.Arrays;
import java.util.List;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;
import solitary.spi.LinearOperator;

/**
 * A linear equation for a field {@code δ} and some numbers {@code p}, with as many conditions as numbers:
 *
 * <pre>
 * L δ  + B p = f
 * Cᵀ δ + D p = g
 * </pre>
 *
 * <p>A fixed power, a phase condition and the arclength of a branch are each one {@link Condition} and one column of
 * {@code B}. Subtracting from each condition the first equation times a test field {@code T} gives the numbers,
 *
 * <pre>
 * (D - Tᵀ B) p = g - Cᵀ δ - Tᵀ (f - L δ),
 * </pre>
 *
 * <p>and leaves an equation for {@code δ} alone. That is regular wherever the whole system is, even if {@code L} is
 * singular, as it is at a fold or with a continuous symmetry. Any tests serve for which {@code D - Tᵀ B} is regular. With
 * {@code T = ±N⁻¹ C} for the preconditioner {@code N}, and {@code D} and {@code g} zero, every Krylov vector meets the
 * conditions; if also {@code B} and {@code C} span the same fields, a self-adjoint {@code L} stays so, and MINRES applies.
 * The sign is that of the eigenvalue which the border adds to {@code N⁻¹ L}; minus puts it among the others.
 */
public final class BorderedSystem {
    private final LinearOperator operator;
    private final List<Field> columns;
    private final List<Condition> conditions;

    /** {@code D - Tᵀ B}. */
    private final double[][] schur;

    /**
     * One row of the border.
     *
     * @param gradient its column of {@code C}: how it depends on the field
     * @param slopes its row of {@code D}: how it depends on each number
     * @param test its column of {@code T}
     */
    public record Condition(Field gradient, List<Double> slopes, Field test) {}

    /** Borders an operator. The fields are shared, and must not change while the system is in use. */
    public BorderedSystem(LinearOperator operator, List<Field> columns, List<Condition> conditions) {
        if (columns.size() != conditions.size()) {
            throw new IllegalArgumentException(conditions.size() + " conditions for " + columns.size() + " unknowns");
        }
        this.operator = operator;
        this.columns = columns;
        this.conditions = conditions;
        this.schur = new double[columns.size()][columns.size()];
        for (int i = 0; i < schur.length; i++) {
            Condition condition = conditions.get(i);
            Arrays.setAll(
                    schur[i], j -> condition.slopes().get(j) - condition.test().dot(columns.get(j)));
        }
    }

    /** Returns the number of conditions. */
    public int conditions() {
        return conditions.size();
    }

    /** Returns {@code D - Tᵀ B}, by which a caller can choose between tests. */
    public double[][] schurComplement() {
        return Arrays.stream(schur).map(double[]::clone).toArray(double[][]::new);
    }

    /** Sets {@code delta} to the field of the solution. The conditions hold as closely as the equation does. */
    public void solve(
            Krylov krylov, LinearOperator precondition, Field f, double[] g, Field delta, Krylov.Target target) {
        Field right = columns.isEmpty() ? f : eliminate(f.copy(), g);
        krylov.solve(this::reduced, precondition, right, delta, target);
    }

    /** Returns the numbers that go with the field of a solution. It costs one product with the operator. */
    public double[] numbersOf(Field f, double[] g, Field delta) {
        Field rest = f.space().newField();
        operator.apply(delta, rest);
        double[] missing = new double[g.length];
        Arrays.setAll(missing, i -> g[i] - conditions.get(i).gradient().dot(delta));
        return numbers(missing, rest.set(-1, rest, 1, f));
    }

    /** The operator on the field alone. */
    private void reduced(Field delta, Field out) {
        operator.apply(delta, out);
        double[] met = new double[conditions.size()];
        Arrays.setAll(met, i -> conditions.get(i).gradient().dot(delta));
        eliminate(out, met);
    }

    /** Returns {@code (D - Tᵀ B)⁻¹ (g - Tᵀ f)}. */
    private double[] numbers(double[] g, Field f) {
        double[] right = new double[g.length];
        Arrays.setAll(right, i -> g[i] - conditions.get(i).test().dot(f));
        return SmallMatrices.solve(schur, right);
    }

    /** Takes from a field, in place, the part that the numbers account for, and returns it. */
    private Field eliminate(Field v, double[] g) {
        double[] numbers = numbers(g, v);
        for (int j = 0; j < numbers.length; j++) {
            v.add(-numbers[j], columns.get(j));
        }
        return v;
    }
}
