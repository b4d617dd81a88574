package solitary.spi;

import java.util.List;

/** The step under way: a method writes it, and each accelerator in turn may change it. */
public interface Step {
    /** Returns the change that will be added to the iterate, before any normalisation. */
    Field change();

    /** Notes a mode {@code φ} that this step eliminates, so that later accelerators respect it. */
    void markEliminated(Field mode);

    /** Returns the modes noted in this step. Live. */
    List<Field> eliminated();
}
