package solitary.methods.krylov;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import solitary.spi.Field;

/** Orthonormal fields. Mutable. */
public final class OrthonormalBasis {
    /** What is left of a field after its projection is round-off below this part of it. */
    private static final double DEPENDENT = 1e-10;

    private final List<Field> fields = new ArrayList<>();

    /** Returns the fields, as a live view. */
    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }

    /** Returns the number of fields. */
    public int size() {
        return fields.size();
    }

    /** Removes from a field its parts along the basis, twice over as round-off demands. */
    public void remove(Field v) {
        for (int pass = 0; pass < 2; pass++) {
            fields.forEach(field -> v.add(-field.dot(v), field));
        }
    }

    /** Takes over a field and adds what is new in it, unless that is round-off; tells whether it did. */
    public boolean add(Field v) {
        return add(v, DEPENDENT);
    }

    /** Takes over a field and adds what is new in it, if that is more than a given part of it. */
    public boolean add(Field v, double least) {
        double before = v.norm();
        remove(v);
        boolean independent = v.norm() > least * before;
        if (independent) {
            fields.add(v.scale(1 / v.norm()));
        }
        return independent;
    }
}
