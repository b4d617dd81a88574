package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.methods.Waves.assertRelative;
import static solitary.methods.Waves.codes;
import static solitary.methods.Waves.equation;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.operators.SmallMatrices;
import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Finding;
import solitary.spi.Goal;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Iteration;
import solitary.spi.Linearization;
import solitary.spi.Method;
import solitary.spi.Offer;
import solitary.spi.Options;
import solitary.spi.Outcome;
import solitary.spi.Preconditioner;
import solitary.spi.Problem;
import solitary.spi.Provider;
import solitary.spi.Providers;
import solitary.spi.Result;
import solitary.spi.Run;
import solitary.spi.Scheme;
import solitary.spi.Search;
import solitary.spi.Status;
import solitary.spi.Stop;
import solitary.spi.Strategy;
import solitary.spi.Traits;
import solitary.spi.Warning;

/** What strangers can do with the default strategy, and beside it, through the public contracts alone. */
class StrategyTest {
    private static Solver with(Provider... plugins) {
        return Solver.create().withProviders(Providers.installed().with(List.of(plugins)));
    }

    private static boolean ran(Result result, String scheme) {
        return result.stages().stream().anyMatch(stage -> stage.startsWith(scheme + " on "));
    }

    /** Petviashvili's original iteration for a cubic term, which needs no derivative of the equation. */
    private static final class Cubic implements Method {
        @Override
        public String name() {
            return "cubic";
        }

        @Override
        public String description() {
            return "for one real field with a cubic term and a unit mass";
        }

        @Override
        public List<Offer> offers(Traits traits) {
            boolean suits = traits.fields() == 1 && !traits.isComplex() && !traits.hasNodes();
            return suits ? List.of(Offer.of(Offer.Role.MINIMISE).withPriority(1)) : List.of();
        }

        @Override
        public Iteration start(Run run, Options options) {
            Preconditioner linear = run.preconditioner(1);
            return step -> {
                Field u = run.field();
                double form = linear.form(u, u);
                double factor = Math.pow(form / (form + u.dot(run.residual())), 1.5);
                linear.solve(run.residual(), step.change());
                step.change().set(factor, step.change(), factor - 1, u);
            };
        }
    }

    @Test
    void aMethodThatOffersItselfIsChosenWhereItSuits() {
        Solver solver = with(new Cubic());
        Result real = solver.solve(Waves.soliton().build());
        assertRelative(4, real.power(), 1e-8);
        assertTrue(ran(real, "cubic") && !ran(real, "petviashvili + joint-elimination"), real.stages()::toString);
        Result complex = solver.solve(Waves.soliton()
                .equation("u_xx + abs(u)^2*u = mu*u")
                .guess("i*sech(x)")
                .build());
        assertTrue(complex.converged() && !ran(complex, "cubic"), complex.stages()::toString);
    }

    /** Fits the height and the width of {@code sech²} by Gauss and Newton, for equations known to have a wave of that form. */
    private static final class SechSquared implements Method {
        @Override
        public String name() {
            return "sech-squared";
        }

        @Override
        public String description() {
            return "fits a sech^2, as for a soliton embedded in the linear spectrum";
        }

        @Override
        public List<Offer> offers(Traits traits) {
            return List.of(Offer.of(Offer.Role.LEAST_SQUARES).withPriority(-1));
        }

        @Override
        public Iteration start(Run run, Options options) {
            double[] fit = {2, 1};
            return step -> {
                Field u = shape(run, fit[0], fit[1]);
                Field residual = run.space().newField();
                run.equation().residual(u, residual);
                Field[] images = {run.space().newField(), run.space().newField()};
                Linearization linear = run.equation().linearize(u);
                linear.apply(shape(run, 1, fit[1]), images[0]);
                linear.apply(shape(run, fit[0], fit[1] + 1e-7).add(-1, u).scale(1e7), images[1]);
                double[] change = SmallMatrices.solve(
                        new double[][] {
                            {images[0].dot(images[0]), images[0].dot(images[1])},
                            {images[1].dot(images[0]), images[1].dot(images[1])}
                        },
                        new double[] {images[0].dot(residual), images[1].dot(residual)});
                Arrays.setAll(fit, j -> fit[j] - change[j]);
                step.change().set(1, shape(run, fit[0], fit[1]), -1, run.field());
            };
        }

        private static Field shape(Run run, double height, double rate) {
            Field u = run.space().newField();
            u.setValues(0, run.space().tabulate((x, y, z) -> height / Math.pow(Math.cosh(rate * x), 2)));
            return u;
        }
    }

    /** The Sawada-Kotera soliton of speed {@code 16 κ⁴} has the height {@code 2 κ²}. */
    @Test
    void aMethodInReserveRescuesAProblemAndOtherwiseNeverRuns() {
        Problem embedded = equation("u_xxxx + 15*u*u_xx + 15*u^3 = 16*1.1^4*u")
                .length(40)
                .points(256)
                .build();
        Result alone = Solver.create().solve(embedded);
        assertFalse(alone.converged(), alone::toString);
        Solver solver = with(new SechSquared());
        Result rescued = solver.solve(embedded);
        assertTrue(rescued.converged(), () -> rescued + " " + rescued.stages());
        assertRelative(2 * 1.1 * 1.1, rescued.peak(), 1e-8);
        assertFalse(ran(solver.solve(Waves.soliton().build()), "sech-squared"));
    }

    @Test
    void anAcceleratorThatOffersItselfIsPairedWithTheMethodsOfItsRole() {
        Accelerator shorter = new Accelerator() {
            @Override
            public String name() {
                return "shorter";
            }

            @Override
            public String description() {
                return "takes nine tenths of each step";
            }

            @Override
            public List<Offer> offersToAccelerate(Traits traits) {
                return List.of(Offer.of(Offer.Role.MINIMISE).withPriority(1));
            }

            @Override
            public Acceleration start(Run run, Iteration method, Options options) {
                return step -> step.change().scale(0.9);
            }
        };
        Result result = with(shorter).solve(Waves.soliton().build());
        assertRelative(4, result.power(), 1e-8);
        assertTrue(ran(result, "petviashvili + shorter"), result.stages()::toString);
    }

    private static Solver without(Set<String> names) {
        return Solver.create()
                .withProviders(Providers.of(Providers.KINDS.stream()
                        .flatMap(kind -> Providers.installed().all(kind).stream())
                        .filter(provider -> !names.contains(provider.name()))
                        .toList()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "petviashvili",
                "imaginary-time",
                "newton-krylov",
                "squared-operator",
                "joint-elimination",
                "anderson",
                "petviashvili imaginary-time newton-krylov",
                "auto"
            })
    void theDefaultWorksWithoutSomeBuiltInProviders(String absent) {
        Solver solver = without(Set.of(absent.split(" ")));
        Problem.Builder problem = equation("u_xx + u^3 = mu*u").parameter("mu", 1);
        Result free = solver.solve(problem.build());
        assertTrue(free.converged(), free::toString);
        assertRelative(4, free.power(), 1e-7);
        Result fixed =
                solver.solve(problem.constraint(Constraint.power(8, "mu")).build());
        assertTrue(fixed.converged(), fixed::toString);
        assertRelative(4, fixed.parameters().get("mu"), 1e-7);
    }

    @Test
    void withNoMethodOnOfferTheDefaultSaysSo() {
        Solver solver = without(Set.of("petviashvili", "newton-krylov", "squared-operator"));
        String message = assertThrows(
                        InvalidInputException.class,
                        () -> solver.solve(Waves.soliton().build()))
                .getMessage();
        assertTrue(message.contains("no installed method offers itself"), message);
    }

    private record Own(Function<Search, Finding> search) implements Strategy {
        @Override
        public String name() {
            return "own";
        }

        @Override
        public String description() {
            return "a stranger's strategy";
        }

        @Override
        public Finding solve(Search given, Options options) {
            return search.apply(given);
        }
    }

    private static Result solveBy(Function<Search, Finding> strategy, Problem.Builder problem) {
        return with(new Own(strategy)).solve(problem.method(Choice.of("own")).build());
    }

    private static Outcome newton(Search search, Goal goal) {
        DiscreteProblem problem = search.discretize(Grid.cube(1, 50, 256));
        Field start = search.guess(problem.space()).orElseThrow();
        return problem.run(start, Scheme.of(Choice.of("newton-krylov")), goal);
    }

    @Test
    void aStrangersStrategyChoosesTheGridAndTheScheme() {
        Result result = solveBy(
                search -> Finding.of(newton(search, Goal.of(search.problem().stop())))
                        .with(new Warning("mine", "a remark")),
                equation("u_xx + u^3 = u").guess("1.3*sech(x)"));
        assertRelative(4, result.power(), 1e-8);
        assertEquals(Grid.cube(1, 50, 256), result.grid());
        assertEquals(List.of("mine"), codes(result));
    }

    @Test
    void theVerdictDoesNotTakeAStrategysWord() {
        Result result = solveBy(
                search -> Finding.of(
                        newton(search, Goal.of(Stop.DEFAULT).within(0, 0)).as(Status.CONVERGED)),
                equation("u_xx - u^3 = u").guess("sech(x)"));
        assertFalse(result.converged(), result::toString);
    }

    @Test
    void aHeapThatLimitsTheGridIsReported() {
        Result result = solveBy(
                search -> {
                    Search cramped = (Search) Proxy.newProxyInstance(
                            Search.class.getClassLoader(),
                            new Class<?>[] {Search.class},
                            (proxy, method, arguments) ->
                                    method.getName().equals("fitsInMemory") ? false : method.invoke(search, arguments));
                    Strategy auto =
                            search.providers().find(Strategy.class, "auto").orElseThrow();
                    return auto.solve(cramped, Options.check(auto, Map.of(), "method"));
                },
                equation("u_xx + u^3 = u"));
        assertTrue(result.converged() && codes(result).contains("heap-too-small"), result.warnings()::toString);
        assertRelative(4, result.power(), 10 * result.error().orElseThrow());
    }
}
