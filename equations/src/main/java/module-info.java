import org.jspecify.annotations.NullMarked;

/** The formula language and the catalogue of models. Both are reached through their services. */
@NullMarked
module solitary.equations {
    requires solitary.spi;
    requires solitary.operators;
    requires commons.math3;

    provides solitary.spi.FormulaLanguage with
            solitary.equations.formula.Formulas;
    provides solitary.spi.Model with
            solitary.equations.catalogue.Optics.Nls,
            solitary.equations.catalogue.Optics.CubicQuintic,
            solitary.equations.catalogue.Optics.Saturable,
            solitary.equations.catalogue.Optics.PhotonicLattice,
            solitary.equations.catalogue.Optics.DoubleWell,
            solitary.equations.catalogue.Optics.Nonlocal,
            solitary.equations.catalogue.Optics.CoupledNls,
            solitary.equations.catalogue.Optics.SecondHarmonic,
            solitary.equations.catalogue.Optics.LugiatoLefever,
            solitary.equations.catalogue.Condensates.GrossPitaevskii,
            solitary.equations.catalogue.Condensates.RotatingGrossPitaevskii,
            solitary.equations.catalogue.Condensates.DipolarGrossPitaevskii,
            solitary.equations.catalogue.Optics.DiscreteNls,
            solitary.equations.catalogue.Condensates.QuantumDroplet,
            solitary.equations.catalogue.Condensates.SchroedingerNewton,
            solitary.equations.catalogue.Kinks.Kink,
            solitary.equations.catalogue.Kinks.DarkSoliton,
            solitary.equations.catalogue.Condensates.SpinOrbit,
            solitary.equations.catalogue.Pulses.GinzburgLandau,
            solitary.equations.catalogue.Pulses.FitzHughNagumo,
            solitary.equations.catalogue.WaterWaves.Kdv,
            solitary.equations.catalogue.WaterWaves.Kawahara,
            solitary.equations.catalogue.WaterWaves.BenjaminOno,
            solitary.equations.catalogue.WaterWaves.Whitham,
            solitary.equations.catalogue.WaterWaves.KpI;
}
