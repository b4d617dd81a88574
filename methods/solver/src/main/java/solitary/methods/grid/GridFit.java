package solitary.methods.grid;

import solitary.spi.Field;
import solitary.spi.Grid;

/**
 * How well a field fits its grid.
 *
 * @param grid the grid
 * @param farField how far it has decayed at the box's edge
 * @param resolution how far its spectrum has decayed at the grid's highest wave number
 */
public record GridFit(Grid grid, FarField farField, Resolution resolution) {
    /** Measures a field. */
    public static GridFit of(Field u) {
        FarField farField = new FarField(u);
        return new GridFit(u.space().grid(), farField, new Resolution(u, farField));
    }

    /** Returns the relative height at the edge of the box. */
    public double edge() {
        return farField.edge();
    }

    /** Returns the relative amplitude at the end of the spectrum. */
    public double tail() {
        return resolution.tail();
    }
}
