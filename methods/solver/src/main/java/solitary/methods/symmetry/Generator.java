package solitary.methods.symmetry;

import java.util.List;
import java.util.function.Function;
import solitary.methods.krylov.OrthonormalBasis;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;

/** One continuous symmetry, as the operator that gives the direction in which it moves a field. Immutable. */
public final class Generator {
    private final String name;
    private final Function<Field, List<Field>> family;
    private final double[] weights;

    /** Combines the generators of a family, such as {@link Generators#phases}. */
    Generator(String name, Function<Field, List<Field>> family, double... weights) {
        this.name = name;
        this.family = family;
        this.weights = weights;
    }

    /** Returns what a message calls it, such as {@code translation along x}. */
    public String name() {
        return name;
    }

    /** Returns the direction in which it moves a field, as a new one. */
    public Field of(Field u) {
        return u.space().newField().combine(weights, family.apply(u).toArray(new Field[0]));
    }

    /** Returns orthonormal directions for some symmetries, without those that leave the field as the others do. */
    public static List<Field> directions(List<Generator> generators, DiscreteEquation equation, Field u) {
        OrthonormalBasis basis = new OrthonormalBasis();
        for (Generator generator : generators) {
            Field direction = generator.of(u);
            equation.restrict(direction);
            basis.add(direction, Symmetries.NOISE);
        }
        return basis.fields();
    }
}
