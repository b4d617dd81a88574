package solitary.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.sweep.Fixtures.SOLITON;
import static solitary.sweep.Fixtures.assertRefused;
import static solitary.sweep.Fixtures.csv;
import static solitary.sweep.Fixtures.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import solitary.formats.array.ArrayFile;
import solitary.operators.SemilinearEquation;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Equation;
import solitary.spi.Parameters;
import solitary.spi.PointFunction;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Samples;
import solitary.spi.Space;
import solitary.spi.Value;

/** The rows that a sweep gives. */
class SweepTest {

    @TempDir
    Path folder;

    @Test
    void aGridHasTheSolitonsPowers() throws IOException {
        SweepResult result = sweep(SOLITON, "mu=1:2:3", "g=2,0.5").run(folder);
        assertEquals(6, result.rows().size());
        assertEquals(Map.of("mu", 1.5, "g", 2.0), result.values(3));
        List<String> lines = csv(folder).lines().toList();
        assertEquals("point,mu,g,status,power,peak,energy,residual,iterations,warnings,message", lines.get(0));
        for (String line : lines.subList(1, 7)) {
            String[] cells = line.split(",", -1);
            double exact = 4 * Math.sqrt(Double.parseDouble(cells[1])) / Double.parseDouble(cells[2]);
            assertEquals(exact, Double.parseDouble(cells[4]), 1e-8, line);
        }
        assertTrue(Files.readString(folder.resolve("report.html")).contains("6 of 6 solved points converged"));
    }

    @Test
    void aVariedPowerGivesItsUnknownAColumn() throws IOException {
        Problem fixed = SOLITON.toBuilder().constraint(Constraint.peak(1, "mu")).build();
        SweepResult result = sweep(fixed, "constraint.power=4,6").run(folder);
        assertEquals(1, result.rows().get(0).figure("parameters.mu"), 1e-7);
        assertEquals(2.25, result.rows().get(1).figure("parameters.mu"), 1e-7);
        assertTrue(csv(folder).startsWith("point,constraint.power,status,mu,power,"));
    }

    @Test
    void aParameterMayBeLeftToTheSweepAndHaveAColumnsName() throws IOException {
        Problem open = Problem.builder().equation("u_xx + u^3 = power*u").build();
        assertEquals(8, sweep(open, "power=4").run(folder).rows().get(0).figure("power"), 1e-6);
        assertTrue(csv(folder).startsWith("point,parameters.power,status,power,"));
    }

    @Test
    void aFailedPointIsARowWithItsReasonAndNoPower() {
        Problem boxed =
                SOLITON.toBuilder().length(List.of(new Value.Formula("L"))).build();
        List<Row> rows = sweep(boxed, "L=-1,50", "g=0,1").run(folder).rows();
        assertEquals("invalid", rows.get(0).status());
        for (Row row : rows.subList(0, 3)) {
            assertFalse(
                    row.converged() || row.message().isEmpty() || row.figures().containsKey("power"), row.toString());
        }
        assertEquals(4, rows.get(3).figure("power"), 1e-8);
    }

    /** The soliton written in Java, with an action for each value of μ that it is put on a grid with. */
    private static Problem inJava(Consumer<Double> action) {
        Equation equation = new SemilinearEquation() {
            @Override
            protected PointFunction symbol(Parameters parameters) {
                double mu = parameters.number("mu");
                action.accept(mu);
                return (x, y, z) -> mu + x * x;
            }

            @Override
            protected Nonlinearity nonlinearity(Space space, Parameters parameters) {
                return new Nonlinearity() {
                    @Override
                    public double value(int point, double u) {
                        return u * u * u;
                    }

                    @Override
                    public double derivative(int point, double u) {
                        return 3 * u * u;
                    }
                };
            }
        };
        return SOLITON.toBuilder().equation(equation).build();
    }

    @Test
    void anExceptionIsARowThatTheNextRunTriesAgain() {
        Problem faulty = inJava(mu -> {
            if (mu == 2) {
                throw new ArithmeticException("not at 2");
            }
        });
        Row row = sweep(faulty, "mu=1:3:3").run(folder).rows().get(1);
        assertEquals("error", row.status());
        assertTrue(row.message().contains("not at 2"));

        assertEquals(List.of(2), Fixtures.run(sweep(inJava(mu -> {}), "mu=1:3:3"), folder, Shard.ALL));
        assertEquals(Map.of("converged", 3), SweepFolder.open(folder).read().statuses());
    }

    @Test
    void aPointThatLackedMemoryIsSolvedAgainAlone() {
        AtomicBoolean full = new AtomicBoolean(true);
        Problem crowded = inJava(mu -> {
            if (mu == 2 && full.getAndSet(false)) {
                throw new OutOfMemoryError("Java heap space");
            }
        });
        assertEquals(
                Map.of("converged", 3), sweep(crowded, "mu=1:3:3").run(folder).statuses());
        assertFalse(full.get());
    }

    @Test
    void aMistakeThatFailsEveryPointIsRefusedBeforeAnythingIsWritten() {
        Path out = folder.resolve("out");
        Map<String, Problem.Builder> mistakes = Map.of(
                "sinn", SOLITON.toBuilder().equation("u_xx + sinn(u) = mu*u"),
                "petviashvilli", SOLITON.toBuilder().method(Choice.of("petviashvilli")),
                "stepp", SOLITON.toBuilder().method(Choice.of("petviashvili").with("stepp", 1)),
                "constraint", SOLITON.toBuilder().constraint(Constraint.power(4, "mu")));
        mistakes.forEach((cause, problem) ->
                assertRefused(cause, () -> sweep(problem.build(), "mu=1:2:5000").run(out)));
        assertRefused("did you mean 'mu'", () -> sweep(SOLITON, "muu=1:2:5").run(out));
        assertRefused("did you mean 'mu'", () -> sweep(inJava(mu -> {}), "muu=1:2:5"));
        assertRefused(
                "dynamics", () -> sweep(SOLITON, "mu=1:2:5").withStability(true).run(out));
        assertRefused("varied twice", () -> sweep(SOLITON, "mu=1,2", "parameters.mu=3"));
        assertRefused("needs a [constraint]", () -> sweep(SOLITON, "constraint.power=1,2"));
        assertRefused("a sweep varies parameters", () -> sweep(SOLITON, "method.step=1,2"));
        assertRefused("at most 1000000", () -> sweep(SOLITON, "mu=1:2:70000", "g=1:2:70000"));
        assertFalse(Files.exists(out));
    }

    @Test
    void aKeptWaveIsTheSolitonAndServesAsAGuess() {
        sweep(SOLITON, "mu=1,2").withFieldsKept(true).run(folder);
        Samples wave = ArrayFile.read(folder.resolve("fields/2.npz"), ArrayFile.Selection.ANY.name("u"));
        for (int j = 0; j < wave.size(); j++) {
            assertEquals(2 / Math.cosh(Math.sqrt(2) * wave.coordinates(0)[j]), wave.real(j), 1e-8);
        }
        Problem again = SOLITON.toBuilder()
                .parameter("mu", 2)
                .guess(List.of(new Value.Data(wave)))
                .build();
        Result result = Fixtures.SOLVER.solve(again);
        assertTrue(
                result.converged() && result.iterations() <= 2, result.stages().toString());
    }

    /** The soliton of {@code |u|^p u} is stable below p = 4; the rate at 6 is from dense eigenvalues in NumPy. */
    @Test
    void stabilityIsLostBeyondTheQuinticTerm() throws IOException {
        Problem problem = Problem.builder()
                .equation("u_xx + abs(u)^p*u = u")
                .dynamics("i*R")
                .length(50)
                .points(1024)
                .build();
        SweepResult result = sweep(problem, "p=2,6").withStability(true).run(folder);
        assertEquals(
                List.of(Row.Verdict.STABLE, Row.Verdict.UNSTABLE),
                result.rows().stream().map(Row::verdict).toList());
        assertEquals(0, result.rows().get(0).figure("growth_rate"));
        assertEquals(2.905088, result.rows().get(1).figure("growth_rate"), 1e-5);
        assertTrue(csv(folder).contains(",growth_rate,stable,") && csv(folder).contains(",0.0,true,"));
    }

    @Test
    void threeRangesAreDrawnAsSlices() throws IOException {
        Problem problem = SOLITON.toBuilder().equation("a*u_xx + g*u^3 = mu*u").build();
        sweep(problem, "mu=2:1:3", "a=1,0.5", "g=1:4:3:log").run(folder);
        String page = Files.readString(folder.resolve("report.html"));
        assertTrue(page.contains("Maps at a = 1<") && page.contains("Maps at a = 0.5"));
    }
}
