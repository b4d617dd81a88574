package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.methods.Waves.codes;
import static solitary.methods.Waves.converged;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Choice;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Stop;

/**
 * Whole families with closed forms, solved with no guess and no grid, in random units and at random places. Each must come
 * out right, with no warning, and with an estimate that bounds the true error.
 */
class FamiliesTest {
    /** The members of each family. Raise it with -Dsolitary.members to search for a counterexample. */
    private static final int MEMBERS = Integer.getInteger("solitary.members", 6);

    /** One member, at unit width and height. In the formulas {@code X} is the position, and {@code U} and {@code V} the fields. */
    private record Member(List<String> equations, Map<String, Double> parameters, double power, double peak) {
        Member(String equation, Map<String, Double> parameters, double power, double peak) {
            this(List.of(equation), parameters, power, peak);
        }
    }

    private static Member powerLaw(SplittableRandom random) {
        double sigma = random.nextDouble(0.4, 4);
        double peak = Math.pow(1 + sigma, 0.5 / sigma);
        double power = peak * peak / sigma * Math.exp(Beta.logBeta(0.5, 1 / sigma));
        return new Member("D(D(U)) + abs(U)^(2*s)*U - U", Map.of("s", sigma), power, peak);
    }

    /** The top is flat to between a tenth and a ten-millionth. */
    private static Member cubicQuintic(SplittableRandom random) {
        double b = Math.pow(10, random.nextDouble(-3.5, -0.1));
        double root = Math.sqrt(1 - b * b);
        return new Member(
                "D(D(U)) + U^3 - U^5 - m*U",
                Map.of("m", 3 * root * root / 16),
                Math.sqrt(3) * Math.log((1 + root) / b),
                Math.sqrt(0.75 * (1 - b)));
    }

    private static Member gardner(SplittableRandom random) {
        double b = Math.pow(10, random.nextDouble(-2.5, -0.1));
        double root = Math.sqrt(1 - b * b);
        return new Member(
                "D(D(D(U))) + 6*(U - U^2)*D(U) - c*D(U)",
                Map.of("c", root * root),
                2 * (Math.log((1 + root) / b) - root),
                1 - b);
    }

    private static Member toda(SplittableRandom random) {
        double kappa = Math.pow(10, random.nextDouble(-1, 0.7));
        return new Member(
                "c^2*U - fourier((sin(K/2)/(K/2))^2, exp(U) - 1)",
                Map.of("c", Math.sinh(kappa) / kappa),
                Double.NaN,
                2 * Math.log(Math.cosh(kappa)));
    }

    private static Member serre(SplittableRandom random) {
        double height = Math.pow(10, random.nextDouble(-2, 1.3));
        double kappa = Math.sqrt(0.75 * height / (1 + height));
        return new Member(
                "U/(1 + U) - U/c^2 - (U/(1 + U))^2/2 - D((1 + U)^3*D(U/(1 + U)))/(3*(1 + U)^2) + ((1 + U)*D(U/(1 + U)))^2/2",
                Map.of("c", Math.sqrt(1 + height)),
                4 * height * height / (3 * kappa),
                height);
    }

    private static Member camassaHolm(SplittableRandom random) {
        double height = random.nextDouble(0.05, 0.9);
        return new Member(
                "D(D(D(U))) - h*D(U) + 3*U*D(U) - 2*D(U)*D(D(U)) - U*D(D(D(U)))",
                Map.of("h", height),
                Double.NaN,
                height);
    }

    private static Member derivativeSchroedinger(SplittableRandom random) {
        double c = random.nextDouble(-1.9, 1.8);
        return new Member(
                "D(D(U)) - U - i*c*D(U) + i*abs(U)^2*D(U)",
                Map.of("c", c),
                8 * Math.atan(Math.sqrt((2 + c) / (2 - c))),
                Math.sqrt(4 + 2 * c));
    }

    private static Member bragg(SplittableRandom random) {
        double angle = random.nextDouble(0.1, 2.7);
        return new Member(
                List.of("o*U + i*D(U) + V + (abs(V)^2 + abs(U)^2/2)*U", "o*V - i*D(V) + U + (abs(U)^2 + abs(V)^2/2)*V"),
                Map.of("o", Math.cos(angle)),
                8 * angle / 3,
                Math.sqrt(8.0 / 3) * Math.sin(angle / 2));
    }

    private static Member soler(SplittableRandom random) {
        double omega = random.nextDouble(0.5, 0.99);
        return new Member(
                List.of("D(V) + (1 - o - U^2 + V^2)*U", "D(U) + (1 + o - U^2 + V^2)*V"),
                Map.of("o", omega),
                2 * Math.sqrt(1 - omega * omega) / omega,
                Math.sqrt(2 - 2 * omega));
    }

    /** Above a depth of 2 the nonlinearity must defocus. */
    private static Member well(SplittableRandom random) {
        double depth = random.nextBoolean() ? random.nextDouble(0.3, 1.9) : random.nextDouble(2.1, 6);
        return new Member(
                "D(D(U)) + d*sech(X)^2*U + sign(2 - d)*U^3 - U",
                Map.of("d", depth),
                2 * Math.abs(2 - depth),
                Math.sqrt(Math.abs(2 - depth)));
    }

    /** The Gausson {@code exp(h - a x²)} in a harmonic trap. */
    private static Member trappedGausson(SplittableRandom random) {
        double a = random.nextDouble(0.6, 3);
        return new Member(
                "D(D(U)) + U*log(U^2) - t*X^2*U",
                Map.of("t", 4 * a * a - 2 * a),
                Math.exp(2 * a) * Math.sqrt(Math.PI / (2 * a)),
                Math.exp(a));
    }

    private static Stream<Arguments> members() {
        Map<String, Function<SplittableRandom, Member>> families = new TreeMap<>(Map.of(
                "power law", FamiliesTest::powerLaw,
                "cubic-quintic", FamiliesTest::cubicQuintic,
                "Gardner", FamiliesTest::gardner,
                "Toda", FamiliesTest::toda,
                "Serre", FamiliesTest::serre,
                "Camassa-Holm", FamiliesTest::camassaHolm,
                "derivative NLS", FamiliesTest::derivativeSchroedinger,
                "Bragg", FamiliesTest::bragg,
                "Soler", FamiliesTest::soler,
                "well", FamiliesTest::well));
        families.put("trapped Gausson", FamiliesTest::trappedGausson);
        return families.entrySet().stream()
                .flatMap(family -> IntStream.range(0, MEMBERS).mapToObj(seed -> {
                    SplittableRandom random =
                            new SplittableRandom(31L * family.getKey().hashCode() + seed);
                    return Arguments.of(family.getKey(), family.getValue().apply(random), random.nextLong());
                }));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("members")
    void theWaveIsFoundAndItsErrorIsBounded(String family, Member member, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double width = Math.pow(10, random.nextDouble(-6, 6));
        double height = Math.pow(10, random.nextDouble(-6, 6));
        Problem.Builder problem = Problem.builder()
                .fields(List.of("u", "v").subList(0, member.equations().size()).toArray(String[]::new))
                .equation(member.equations().stream().map(FamiliesTest::inUnits).toArray(String[]::new))
                .parameter("w", width)
                .parameter("A", height)
                .parameter("f", (random.nextBoolean() ? -1 : 1) * Math.pow(10, random.nextDouble(-8, 8)));
        member.parameters().forEach(problem::parameter);
        if (member.equations().get(0).contains("X")) {
            problem.parameter("X", "x/w - " + random.nextDouble(-20, 20));
        }
        Result result = converged(problem);
        String units = " in units of " + width + " and " + height;
        assertEquals(List.of(), codes(result), units);
        double bound = 10 * result.error().orElseThrow();
        assertTrue(bound < 1e-5, "an estimate of " + bound / 10 + units);
        assertEquals(1, result.peak() / (height * member.peak()), Math.min(bound, 1e-6), "peak" + units);
        if (!Double.isNaN(member.power())) {
            double power = height * height * width * member.power();
            assertEquals(1, result.power() / power, Math.min(bound, 1e-6), "power" + units);
        }
    }

    private static String inUnits(String equation) {
        return "f*("
                + equation.replace("D(", "w*dx(")
                        .replace("U", "(u/A)")
                        .replace("V", "(v/A)")
                        .replace("K", "(w*k)") + ")";
    }

    /** The tail goes as {@code 1/x²}, so no box is enough, and the estimate must say how far it is from enough. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.7, 40})
    void theErrorOfAnAlgebraicTailIsBounded(double speed) {
        Result result = converged(Waves.equation("u^2 - fourier(k, u) = c*u").parameter("c", speed));
        assertEquals(1, result.peak() / (2 * speed), 10 * result.error().orElseThrow());
        assertTrue(result.error().orElseThrow() < 1e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-5, 1e-8})
    void theErrorOfALooseToleranceIsBounded(double tolerance) {
        Result result = converged(Waves.equation("u_xx + u^3 - u^5 = 0.18*u").stop(Stop.DEFAULT.atResidual(tolerance)));
        double power = Math.sqrt(3) * Math.log(5 + Math.sqrt(24));
        assertEquals(1, result.power() / power, 10 * result.error().orElseThrow());
    }

    @Test
    void aGridOfTheUsersHasNoEstimateAndANamedMethodKeepsTheGridsOwn() {
        assertTrue(converged(Waves.soliton()).error().isEmpty());
        assertTrue(
                converged(Waves.equation("u_xx + u^3 = u").length(40)).error().isEmpty());
        Result named = converged(Waves.equation("u_xx + u^3 = u").method(Choice.of("petviashvili")));
        assertEquals(1, named.power() / 4, 10 * named.error().orElseThrow());
    }
}
