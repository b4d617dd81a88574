package solitary.spi;

import java.util.Map;

/** The values of a problem's parameters, as an equation written in Java reads them. Immutable. */
public interface Parameters {
    /** Returns every parameter that is a real number, in the problem's order. */
    Map<String, Double> numbers();

    /**
     * Returns a numeric parameter.
     *
     * @throws InvalidInputException if there is none of that name, or it is not a real number
     */
    double number(String name);

    /**
     * Returns the values on a space of a real parameter that may depend on position.
     *
     * @throws InvalidInputException if there is none of that name, or it is complex
     */
    double[] values(String name, Space space);

    /** Returns these parameters with one set to a number; those that are formulas of it follow. */
    Parameters with(String name, double value);
}
