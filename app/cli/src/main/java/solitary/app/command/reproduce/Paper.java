package solitary.app.command.reproduce;

import static solitary.app.command.reproduce.Claim.CONVERGES;
import static solitary.app.command.reproduce.Claim.FAILS;
import static solitary.app.command.reproduce.Claim.NONE;
import static solitary.app.command.reproduce.Claim.about;
import static solitary.app.command.reproduce.Claim.between;
import static solitary.app.command.reproduce.Claim.count;
import static solitary.app.command.reproduce.Claim.near;
import static solitary.app.command.reproduce.Claim.printed;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import solitary.analysis.spectrum.IterationSpectrum;
import solitary.analysis.spectrum.Modes;
import solitary.analysis.spectrum.Rate;
import solitary.app.command.reproduce.Example.Attempt;
import solitary.app.command.reproduce.Example.Subject;
import solitary.app.command.spectrum.SpectrumPlots;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Grid;
import solitary.spi.Problem;
import solitary.spi.internal.Numbers;

/**
 * The examples of T. I. Lakoba and J. Yang, "A mode elimination technique to improve convergence of iteration methods for
 * finding solitary waves", arXiv:0706.1615, with the figures that it reports. It states no grids; these resolve its waves.
 */
final class Paper {
    private static final double TOLERANCE = 1e-10;
    private static final double ANY = Double.MAX_VALUE;

    /** The start of an accelerator that begins with the first change. */
    private static final double AT_ONCE = Double.MAX_VALUE;

    private static final double[] FRACTIONS = {0.4, 0.55, 0.7, 0.85, 1};
    private static final Claim SEVERALFOLD = between("severalfold", 2, ANY);
    private static final Claim NO_GAIN = between("no consistent gain", 0, 1.5);

    private Paper() {}

    /** Returns the work of each example under its title, in the paper's order. */
    static Map<String, Consumer<Example>> examples() {
        Map<String, Consumer<Example>> examples = new LinkedHashMap<>();
        examples.put("Section 2, the soliton", Paper::soliton);
        examples.put("Section 2, the double well", Paper::doubleWell);
        examples.put("Example 4.1, the first excited state", Paper::dipole);
        examples.put("Examples 4.1 and 4.3, the second excited state", Paper::ring);
        examples.put("Example 4.2(a), a lattice near the band edge", Paper::bandEdge);
        examples.put("Example 4.2(b), deep in the gap", Paper::deepGap);
        examples.put("Example 4.2(c), the Townes soliton", Paper::townes);
        examples.put("Example 4.4, the lattice at fixed power", Paper::fixedPower);
        return examples;
    }

    private static void soliton(Example example) {
        Problem.Builder problem = Problem.builder()
                .equation("u_xx + u^3 = mu*u")
                .parameter("mu", 1)
                .guess("exp(-x^2)")
                .grid(Grid.cube(1, 60, 512));
        Subject given = example.subject(problem);
        Subject fixed = example.subject(problem.constraint(Constraint.power(4, "mu")));
        example.curve(
                given.run(
                        "Petviashvili, step 1.5", petviashvili(1.5).with("c", 1).with("alpha", 2)),
                count(19));
        example.count(
                given.run(
                        "Petviashvili, step 1.4", petviashvili(1.4).with("c", 1).with("alpha", 2)),
                NONE);
        example.curve(fixed.run("imaginary time, step 1.5", imaginaryTime(1.5, 1)), count(33));
    }

    private static void doubleWell(Example example) {
        Problem.Builder problem = Problem.builder()
                .equation("u_xx + 6*(sech(x - 1)^2 + sech(x + 1)^2)*u - u^3 = mu*u")
                .parameter("mu", 1.43)
                .guess("2*x*exp(-x^2)")
                .grid(Grid.cube(1, 20 * Math.PI, 512));
        Subject given = example.subject(problem);
        Subject fixed = example.subject(problem.constraint(Constraint.power(10, "mu")));
        example.value("mu at power 10", mu(fixed), printed("1.43"));
        Attempt fitted = example.curve(given.run("Petviashvili", petviashvili(1.6)), count(37));
        example.curve(fixed.run("imaginary time", imaginaryTime(0.7, 1.5)), count(25));
        example.value("fitted c", fitted.trial().settings().getOrDefault("c", Double.NaN), printed("5.04"));
        oddModes(
                example,
                given,
                "Petviashvili",
                petviashvili(1.6),
                List.of(printed("0.28"), printed("1.6"), printed("0.56"), count(40)));
        oddModes(
                example,
                fixed,
                "imaginary time",
                imaginaryTime(0.7, 1.5),
                List.of(printed("0.41"), printed("0.7"), between("below 0.42", 0, 0.42), count(26)));
    }

    /** Records the eigenvalue ratio and, among odd modes, the best step, its factor and its count, against four claims. */
    private static void oddModes(Example example, Subject subject, String method, Choice choice, List<Claim> claims) {
        IterationSpectrum spectrum = subject.spectrum(choice);
        Modes odd = spectrum.sameParity().orElse(spectrum.all());
        Rate estimate = odd.estimate().orElse(Rate.UNKNOWN);
        example.value(method + ": lambda_2/lambda_min", spectrum.ratio(), claims.get(0));
        example.value(method + ": best step by N^-1 L", estimate.step(), claims.get(1));
        example.value(method + ": its factor", estimate.factor(), claims.get(2));
        example.value(method + ": its predicted count", estimate.iterations(TOLERANCE), claims.get(3));
        odd.best().ifPresent(best -> {
            example.value(method + ": best step by its own operator", best.step(), NONE);
            example.count(subject.run(method + ": run at that step", choice.with("step", best.step())), NONE);
        });
        example.plot(
                SpectrumPlots.ends("Spectra for " + method, new TreeMap<>(Map.of("all", spectrum.all(), "odd", odd))));
    }

    private static void dipole(Example example) {
        Subject well = example.subject(well(8, "2*x*exp(-r^2)"));
        Choice method = petviashvili(0.7);
        // Eqs. (4.2) and (4.3): a Gaussian whose width follows the iterate's.
        Choice guessed =
                Choice.of("unstable-modes").with("modes", List.of("exp(-0.75*r^2*integral(u^2)/integral(x^2*u^2))"));
        example.count(well.run("Petviashvili", method), FAILS);
        example.curve(well.run("guessed unstable mode", method, guessed), about(50));
        example.curve(well.run("guessed and slow modes", method, guessed, slowMode(0.7, 1e-2, false)), about(50));
        example.curve(well.run("computed unstable modes", method, Choice.of("unstable-modes")), NONE);
        String taller = "4*x*exp(-r^2)";
        example.count(well.run("squared, the paper's guess", squared(0.5)), about(190));
        example.curve(well.run("squared, twice that guess", taller, squared(0.5)), about(190));
        example.curve(
                well.run("squared, twice that guess, s = 1", taller, squared(0.5), slowMode(1, 5e-3, false)),
                about(70));
        positive(example, well.spectrum(method), between("1, and perhaps u", 1, 2));
    }

    private static void ring(Example example) {
        Subject well = example.subject(well(3, "(1 - 2*r^2)*exp(-r^2)"));
        Choice method = squared(0.3).with("gamma-start", 5e-3);
        Attempt plain = example.curve(well.run("squared", method), CONVERGES);
        BiFunction<Double, Boolean, Attempt> eliminated = elimination(well, method, 5e-3);
        for (double s : new double[] {1, 0.7}) {
            Attempt run = example.curve(eliminated.apply(s, false), CONVERGES);
            example.ratio(
                    "speed-up at s = " + Numbers.format(s, 2),
                    plain,
                    run,
                    between("3 to 4", 3 * (1 - Claim.CLOSE), 4 * (1 + Claim.CLOSE)));
        }
        example.count(well.run("squared, Steffensen", method, steffensen(5e-3)), FAILS);
        example.value("the best of these s", example.scan(FRACTIONS, eliminated), printed("0.7"));
        Choice fitted = Choice.of("petviashvili");
        Attempt computed =
                example.curve(well.run("Petviashvili, computed modes", fitted, Choice.of("unstable-modes")), CONVERGES);
        example.ratio("its speed-up over squared", plain, computed, near("about 1.5, guessed modes", 1.5));
        positive(example, well.spectrum(fitted), printed("5"));
    }

    private static void positive(Example example, IterationSpectrum spectrum, Claim claim) {
        example.value("positive eigenvalues of N^-1 L", spectrum.all().positiveCount(), claim);
        example.plot(SpectrumPlots.ends("Spectra for Petviashvili", Map.of("all modes", spectrum.all())));
    }

    private static void bandEdge(Example example) {
        Subject lattice = example.subject(lattice(4, 4.95, 128));
        Choice method = petviashvili(1);
        BiFunction<Double, Boolean, Attempt> eliminated = elimination(lattice, method, 1e-2);
        example.curve(lattice.run("plain", method), about(950));
        example.curve(eliminated.apply(1.0, false), about(180));
        example.scan(FRACTIONS, eliminated);
        example.count(lattice.run("Steffensen", method, steffensen(1e-2)), FAILS);
        twoModes(example, lattice, method, 1e-2);
    }

    private static void deepGap(Example example) {
        Subject lattice = example.subject(lattice(4, 6.5, 128));
        Choice method = petviashvili(1);
        Attempt plain = example.curve(lattice.run("plain", method), CONVERGES);
        Attempt one = example.curve(elimination(lattice, method, 1e-2).apply(1.0, false), CONVERGES);
        example.ratio("speed-up", plain, one, near("about 4", 4));
        example.curve(lattice.run("Steffensen from 1e-2", method, steffensen(1e-2)), CONVERGES);
        example.curve(lattice.run("Steffensen from 1e-3", method, steffensen(1e-3)), about(30));
        twoModes(example, lattice, method, 1e-2);
    }

    private static void townes(Example example) {
        Subject free = example.subject(lattice(0, 1, 192));
        Choice method = petviashvili(1);
        BiFunction<Double, Boolean, Attempt> eliminated = elimination(free, method, 1e-3);
        Attempt plain = example.curve(free.run("plain", method), CONVERGES);
        example.curve(eliminated.apply(1.0, false), between("more than plain", plain.count() + 1, ANY));
        example.count(free.run("s = 1 from 1e-2", method, slowMode(1, 1e-2, false)), about(190));
        example.count(free.run("s = 1 from 1e-4", method, slowMode(1, 1e-4, false)), about(100));
        example.curve(eliminated.apply(1.0, true), NONE);
        Attempt best = example.curve(eliminated.apply(0.7, false), between("fewer than plain", 0, plain.count() - 1));
        example.curve(free.run("Steffensen", method, steffensen(1e-3)), near("about as s = 0.7", best.count()));
        example.value("the best of these s", example.scan(FRACTIONS, eliminated), printed("0.7"));
        twoModes(example, free, method, 1e-3);
    }

    private static void fixedPower(Example example) {
        Subject lattice = example.subject(lattice(4, 5, 128).constraint(Constraint.power(1.94, "mu")));
        Choice method = imaginaryTime(1, 1);
        BiFunction<Double, Boolean, Attempt> eliminated = elimination(lattice, method, AT_ONCE);
        example.value("mu", mu(lattice), printed("5.01"));
        Attempt plain = example.curve(lattice.run("plain", method), CONVERGES);
        example.ratio("speed-up at s = 1", plain, example.curve(eliminated.apply(1.0, false), CONVERGES), SEVERALFOLD);
        example.ratio(
                "speed-up at s = 0.7", plain, example.curve(eliminated.apply(0.7, false), CONVERGES), SEVERALFOLD);
        example.ratio(
                "speed-up at s = 0.7, safeguarded", plain, example.curve(eliminated.apply(0.7, true), NONE), NONE);
        example.scan(FRACTIONS, eliminated);
    }

    /** The closing remark, Eq. (4.14): eliminating the fastest mode too brings no consistent gain. */
    private static void twoModes(Example example, Subject subject, Choice method, double start) {
        example.count(
                subject.run(
                        "two modes, s = 0.7",
                        method,
                        slowMode(0.7, start, false).with("modes", 2)),
                NONE);
        Attempt two = example.curve(
                subject.run(
                        "two modes, safeguarded",
                        method,
                        slowMode(0.7, start, true).with("modes", 2)),
                NONE);
        example.ratio(
                "their speed-up over one", elimination(subject, method, start).apply(0.7, true), two, NO_GAIN);
    }

    /** Returns the run with slow-mode elimination for each {@code s}, with or without the safeguard. */
    private static BiFunction<Double, Boolean, Attempt> elimination(Subject subject, Choice method, double start) {
        return (s, safeguard) -> subject.run(
                "s = " + Numbers.format(s, 2) + (safeguard ? ", safeguarded" : ""),
                method,
                slowMode(s, start, safeguard));
    }

    /** Eq. (4.1). */
    private static Problem.Builder well(double mu, String guess) {
        return Problem.builder()
                .equation("laplacian(u) + V0*(sech(x)*sech(y))^2*u + u^3 = mu*u")
                .parameter("V0", 20)
                .parameter("mu", mu)
                .guess(guess)
                .grid(Grid.cube(2, 8 * Math.PI, 128));
    }

    /** Eq. (4.6). */
    private static Problem.Builder lattice(double depth, double mu, int points) {
        return Problem.builder()
                .equation("laplacian(u) + V0*(cos(x)^2 + cos(y)^2)*u + u^3 = mu*u")
                .parameter("V0", depth)
                .parameter("mu", mu)
                .guess("1.5*exp(-r^2)")
                .grid(Grid.cube(2, 10 * Math.PI, points));
    }

    private static double mu(Subject subject) {
        return subject.wave().parameters().getOrDefault("mu", Double.NaN);
    }

    private static Choice petviashvili(double step) {
        return Choice.of("petviashvili").with("step", step);
    }

    private static Choice imaginaryTime(double step, double c) {
        return Choice.of("imaginary-time").with("step", step).with("c", c);
    }

    private static Choice squared(double step) {
        return Choice.of("squared-operator").with("step", step);
    }

    private static Choice slowMode(double s, double start, boolean safeguard) {
        return Choice.of("mode-elimination").with("s", s).with("start", start).with("safeguard", safeguard);
    }

    private static Choice steffensen(double start) {
        return Choice.of("steffensen").with("every", 3).with("start", start);
    }
}
