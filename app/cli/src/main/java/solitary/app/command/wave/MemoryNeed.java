package solitary.app.command.wave;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import solitary.spi.FormulaLanguage;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Providers;
import solitary.spi.Result;
import solitary.spi.Samples;
import solitary.spi.Value;
import solitary.spi.Warning;

/**
 * The heap that the analysis of a wave needs, which is several times what its solve does.
 *
 * @param arrayBytes the size of one copy of all the fields on the whole grid
 */
record MemoryNeed(double arrayBytes) {
    /** No analysis has been seen to run in fewer than 20 copies, so nothing that could run is refused. */
    private static final int FEWEST_ARRAYS = 16;

    /** This many sufficed in each measurement of a stability search, a short branch and a propagation. */
    private static final int USUAL_ARRAYS = 80;

    /** Takes a wave and its complete problem. Dynamics such as {@code i*R} make a real wave's disturbances complex. */
    static MemoryNeed of(Result wave, Problem problem, boolean usesDynamics, Providers providers) {
        boolean complex = wave.fields().values().stream().anyMatch(Samples::isComplex)
                || (usesDynamics && hasComplexDynamics(problem, providers));
        return new MemoryNeed(
                (double) Double.BYTES * wave.grid().size() * wave.fields().size() * (complex ? 2 : 1));
    }

    private static boolean hasComplexDynamics(Problem problem, Providers providers) {
        Map<String, Value> parameters = new HashMap<>(problem.parameters());
        problem.unknowns().forEach(name -> parameters.put(name, new Value.Constant(1)));
        parameters.remove("R");
        return providers.find(FormulaLanguage.class, "formula").stream()
                .anyMatch(language -> problem.dynamics().stream()
                        .anyMatch(text -> language.expression(text, List.of("R"), parameters)
                                .isComplex()));
    }

    boolean cannotFit() {
        return FEWEST_ARRAYS * arrayBytes > heap();
    }

    Optional<Warning> warning() {
        return usual() > heap() ? Optional.of(new Warning("memory", advice(usual()))) : Optional.empty();
    }

    /** Returns the error for an analysis that cannot fit, or did not. */
    InvalidInputException refusal(String kept) {
        return new InvalidInputException("out of memory: " + advice(Math.max(usual(), 2 * heap())) + kept);
    }

    private double usual() {
        return USUAL_ARRAYS * arrayBytes;
    }

    private static String advice(double bytes) {
        long megabytes = (long) Math.ceil(bytes / 1e6);
        return "the analysis of this wave may need " + megabytes + " MB, and Java may use " + (long) (heap() / 1e6)
                + " MB; use fewer grid points, or allow more, as in JAVA_OPTS=-Xmx" + megabytes + "m";
    }

    private static double heap() {
        return (double) Runtime.getRuntime().maxMemory();
    }
}
