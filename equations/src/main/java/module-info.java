import org.jspecify.annotations.NullMarked;

/** The formula language and the catalogue of models. Both are reached through their services. */
@NullMarked
module solitary.equations {
    requires solitary.spi;
    requires solitary.operators;
    requires commons.math3;

    provides solitary.spi.FormulaLanguage with
            solitary.equations.formula.Formulas;
}
