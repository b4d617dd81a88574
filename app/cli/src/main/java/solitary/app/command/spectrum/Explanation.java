package solitary.app.command.spectrum;

import solitary.analysis.spectrum.Eigenvalue;
import solitary.analysis.spectrum.IterationSpectrum;
import solitary.analysis.spectrum.Modes;
import solitary.spi.Complex;
import solitary.spi.internal.Numbers;

/** Says in words why an iteration converges or diverges. */
final class Explanation {
    private Explanation() {}

    static String of(IterationSpectrum spectrum) {
        Modes all = spectrum.all();
        if (all.growing().isEmpty()) {
            return "Every mode decays, so " + spectrum.method() + " converges from near this wave, by a factor of "
                    + factor(all.given().factor()) + " in each step.";
        }
        Eigenvalue mode = all.growing().get();
        String growth = " (eigenvalue " + number(mode.value()) + (mode.parity().isEmpty() ? "" : "; " + mode.parity())
                + ") grows by a factor of " + factor(mode.factor(all.given().step())) + " in each step.";
        String cause = mode.isPositive()
                ? spectrum.method() + " diverges from this wave at any step: an unstable mode" + growth
                        + " Eliminate it with the accelerator unstable-modes, or use squared-operator or auto."
                : spectrum.method() + " diverges from this wave because the step is too long: a fast mode" + growth
                        + all.best()
                                .map(best -> " Take a step of " + Numbers.format(best.step(), 3) + ".")
                                .orElse("");
        boolean hidden =
                spectrum.sameParity().filter(alike -> alike.given().converges()).isPresent();
        return hidden
                ? cause + " A guess of the wave's parity holds that mode only as round-off, so a short run may converge"
                        + " before it shows."
                : cause;
    }

    /** Formats a convergence factor so that its distance from 1 shows. */
    static String factor(double factor) {
        double gap = Math.max(Math.abs(factor - 1), 1e-9);
        return Numbers.format(factor, Math.max(4, 2 - (int) Math.log10(gap)));
    }

    static String number(Complex value) {
        return Numbers.format(value.re(), 4) + (value.im() == 0 ? "" : " +/- " + Numbers.format(value.im(), 4) + "i");
    }
}
