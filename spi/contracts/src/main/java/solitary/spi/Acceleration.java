package solitary.spi;

/** One run of an {@link Accelerator}, with whatever history it keeps. */
@FunctionalInterface
public interface Acceleration {
    /** Changes the step that the method and any earlier accelerators have proposed. */
    void improve(Step step);
}
