package solitary.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.analysis.Examples.SOLVER;
import static solitary.analysis.Examples.codes;
import static solitary.analysis.Examples.dualCore;
import static solitary.analysis.Examples.kerrComb;
import static solitary.analysis.Examples.schroedinger;
import static solitary.analysis.Examples.soliton;
import static solitary.analysis.Examples.stability;
import static solitary.analysis.Examples.wave;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Constraint;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Stop;

class ContinuationTest {
    private static Branch follow(Problem.Builder builder, Continuation plan) {
        Problem problem = builder.build();
        return plan.follow(SOLVER, problem, wave(problem));
    }

    private static List<Double> events(Branch branch, Branch.Event.Kind kind) {
        return branch.events().stream()
                .filter(event -> event.kind() == kind)
                .map(event -> event.point().parameters().get(branch.parameter()))
                .toList();
    }

    private static double only(Branch branch, Branch.Event.Kind kind) {
        assertEquals(1, events(branch, kind).size(), () -> kind + " at " + events(branch, kind));
        return events(branch, kind).get(0);
    }

    private static Branch.Point last(Branch branch) {
        return branch.points().get(branch.points().size() - 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {400, 0.001})
    void aChosenGridFollowsTheSolitonAsItNarrowsOrSpreads(double target) {
        Branch branch = follow(soliton(), Continuation.of("mu", target));
        assertEquals(Branch.Ending.TARGET, branch.ending());
        assertEquals(target, last(branch).parameters().get("mu"));
        assertEquals(List.of(), branch.events());
        assertEquals(List.of(), branch.warnings());
        for (Branch.Point point : branch.points()) {
            assertEquals(1, point.power() / (4 * Math.sqrt(point.parameters().get("mu"))), 1e-7);
            assertEquals(Optional.of(true), point.stable());
        }
    }

    @Test
    void aGivenGridStaysAndEndsTheBranchWithItsCause() {
        Branch branch = follow(
                soliton().length(30).points(128), Continuation.of("mu", 400).withStability(false));
        assertEquals(Branch.Ending.UNDER_RESOLVED, branch.ending());
        assertEquals(List.of("under-resolved"), codes(branch.warnings()));
        assertEquals(Grid.cube(1, 30, 128), last(branch).grid());
    }

    @Test
    void theDualCoreBreaksItsSymmetryAtFiveThirds() {
        Branch branch = follow(dualCore(), Continuation.of("mu", 3));
        assertEquals(5.0 / 3, only(branch, Branch.Event.Kind.BRANCH_POINT), 1e-7);
        assertEquals(5.0 / 3, only(branch, Branch.Event.Kind.STABILITY_CHANGE), 1e-7);
        assertEquals(8 * Math.sqrt(2), last(branch).power(), 1e-8);
        assertEquals(Optional.of(false), last(branch).stable());
    }

    @Test
    void switchingLeadsOntoTheAsymmetricBranch() {
        Branch branch =
                follow(dualCore(), Continuation.of("mu", 3).withSwitchAt(1).withStability(false));
        Branch.Point end = last(branch);
        assertEquals(Branch.Ending.TARGET, branch.ending());
        assertTrue(
                Math.abs(end.fields().get("u").real(256) - end.fields().get("v").real(256)) > 1);
        Result again = wave(dualCore().parameter("mu", 3).guess(end.guess()).build());
        assertEquals(end.power(), again.power(), 1e-8);
    }

    @Test
    void theAsymmetricBranchMeetsOnlyABranchPointAtThePitchfork() {
        Problem.Builder asymmetric = dualCore().parameter("mu", 1.8).guess("1.5*sech(1.2*x)", "0.7*sech(x)");
        Branch branch =
                follow(asymmetric, Continuation.of("mu", 1.3).withSwitchAt(1).withStability(false));
        assertEquals(
                List.of(Branch.Event.Kind.BRANCH_POINT),
                branch.events().stream().map(Branch.Event::kind).toList());
        assertEquals(8 * Math.sqrt(0.3), last(branch).power(), 1e-8);
    }

    @Test
    void theWhithamWaveIsUnstableBeyondItsFoldHoweverPoorTheGrid() {
        Problem.Builder whitham = Problem.builder()
                .equation("fourier(sqrt(tanh(k)/k), u) + 3*u^2/4 = c*u")
                .guess("0.2*exp(-x^2/4)")
                .dynamics("-R_x")
                .parameter("c", 1.1)
                .length(80)
                .points(1024);
        Branch branch = follow(whitham, Continuation.of("c", 1.3));
        assertEquals(Optional.of(true), branch.points().get(0).stable());
        assertEquals(Optional.of(false), last(branch).stable());
    }

    @Test
    void theKerrCombGoesRoundItsFoldAndLosesItsStabilityThere() {
        Branch branch = follow(
                kerrComb().parameter("zeta", 17), Continuation.of("zeta", 25).withMaxPoints(16));
        assertEquals(19.73894, only(branch, Branch.Event.Kind.FOLD), 1e-5);
        assertEquals(19.73894, only(branch, Branch.Event.Kind.STABILITY_CHANGE), 1e-5);
        assertEquals(List.of(), events(branch, Branch.Event.Kind.BRANCH_POINT));
        assertEquals(Branch.Ending.POINT_LIMIT, branch.ending());
        assertEquals(Optional.of(false), last(branch).stable());
    }

    @Test
    void aHopfPointLiesWhereTheGrowthRateIsZero() {
        Branch branch = follow(kerrComb(), Continuation.of("zeta", 25).withMaxPoints(2));
        double hopf = only(branch, Branch.Event.Kind.STABILITY_CHANGE);
        assertTrue(stability(kerrComb().parameter("zeta", hopf - 1e-5)).growthRate() > 0);
        assertTrue(stability(kerrComb().parameter("zeta", hopf + 1e-5)).stable());
    }

    @Test
    void aLatticeFamilyChangesStabilityAtItsLeastPower() {
        Problem.Builder lattice = schroedinger("laplacian(u) + 4*(cos(x)^2 + cos(y)^2)*u + abs(u)^2*u = mu*u")
                .guess("1.5*exp(-r^2)")
                .parameter("mu", 5.1)
                .length(8 * Math.PI, 8 * Math.PI)
                .points(48);
        Branch branch = follow(lattice, Continuation.of("mu", 4.96));
        double least = only(branch, Branch.Event.Kind.POWER_EXTREMUM);
        assertEquals(least, only(branch, Branch.Event.Kind.STABILITY_CHANGE), 1e-5);
        for (Branch.Point point : branch.points()) {
            assertEquals(Optional.of(point.parameters().get("mu") > least), point.stable());
            assertTrue(point.power() > branch.events().get(0).point().power());
        }
    }

    @Test
    void aConstraintsUnknownMovesAndItsTargetCanBeVaried() {
        Problem.Builder fixed = Problem.builder()
                .equation("u_xx + g*u^3 = mu*u")
                .parameter("a", "3/2")
                .parameter("g", "a - 1/2")
                .constraint(Constraint.power(4, "mu"));
        // The power is 4 sqrt(mu) / g.
        assertEquals(
                4, last(follow(fixed, Continuation.of("a", 2.5))).parameters().get("mu"), 1e-7);
        assertEquals(
                9,
                last(follow(fixed, Continuation.of("power", 12))).parameters().get("mu"),
                1e-7);
        assertEquals(8, last(follow(fixed, Continuation.of("mu", 4))).power(), 1e-7);
    }

    @Test
    void aFamilyEndsAtItsLinearLimit() {
        Problem.Builder well = Problem.builder()
                .equation("u_xx + 2*sech(x)^2*u + u^3 = mu*u")
                .parameter("mu", 1.5)
                .length(40)
                .points(256);
        Branch branch = follow(well, Continuation.of("mu", 0.5));
        assertEquals(Branch.Ending.VANISHED, branch.ending());
        assertEquals(1, last(branch).parameters().get("mu"), 1e-5);
        assertEquals(Optional.empty(), last(branch).stable());
    }

    @Test
    void aLoopOfWavesCloses() {
        // For a flat state the equation is the circle (u - 2)² + a² = 1.
        Problem.Builder loop = Problem.builder()
                .equation("u_xx + 1 - a^2 - (u - 2)^2 = 0")
                .guess("3")
                .parameter("a", 0.1)
                .length(1)
                .points(8);
        Branch branch = follow(loop, Continuation.of("a", 3));
        assertEquals(Branch.Ending.CLOSED, branch.ending());
        assertEquals(2, events(branch, Branch.Event.Kind.FOLD).size());
        assertEquals(1, events(branch, Branch.Event.Kind.FOLD).get(0), 1e-7);
        assertEquals(-1, events(branch, Branch.Event.Kind.FOLD).get(1), 1e-7);
    }

    @Test
    void aBranchThatFoldsAndLeavesHasTurnedBack() {
        Branch branch = follow(
                kerrComb().parameter("zeta", 19), Continuation.of("zeta", 20).withStability(false));
        assertEquals(Branch.Ending.TURNED_BACK, branch.ending());
        assertEquals(19.73894, only(branch, Branch.Event.Kind.FOLD), 1e-5);
        List<Branch.Point> behind = branch.points().stream()
                .filter(point -> point.parameters().get("zeta") < 18)
                .toList();
        assertEquals(List.of(last(branch)), behind);
    }

    @Test
    void aWaveThatSpreadsOverAGivenBoxIsNotLocalized() {
        Branch branch = follow(
                soliton().length(30).points(256), Continuation.of("mu", 0.001).withStability(false));
        assertEquals(Branch.Ending.NOT_LOCALIZED, branch.ending());
        assertEquals(List.of("box-too-small"), codes(branch.warnings()));
        // The wave merges with the flat state where 2 mu = (2π / 30)².
        assertTrue(last(branch).parameters().get("mu") > 2 * Math.pow(Math.PI / 30, 2));
    }

    @Test
    void aBranchStallsWhereItsEquationJumps() {
        Problem.Builder jump = soliton()
                .equation("u_xx + u^3 = (2 + (a - 1)/abs(a - 1))*u")
                .parameter("a", 0)
                .length(40)
                .points(256);
        Branch branch = follow(jump, Continuation.of("a", 2).withStability(false));
        assertEquals(Branch.Ending.STALLED, branch.ending());
        assertEquals(1, last(branch).parameters().get("a"), 1e-3);
        assertEquals(4, last(branch).power(), 1e-3);
    }

    @Test
    void aBranchThatLeavesItsEquationsDomainHasStalledAndNotRunOutOfTime() {
        Problem.Builder bounded = soliton()
                .equation("u_xx + u^3 = (1 + sqrt(1 - a)^3)*u")
                .parameter("a", 0)
                .length(40)
                .points(256);
        assertEquals(
                Branch.Ending.STALLED,
                follow(bounded, Continuation.of("a", 2).withStability(false)).ending());
    }

    @Test
    void aBranchWithNoTimeKeepsItsFirstPoint() {
        Problem hurried = soliton().stop(Stop.DEFAULT.withSeconds(1e-9)).build();
        Branch branch =
                Continuation.of("mu", 2).follow(SOLVER, hurried, wave(soliton().build()));
        assertEquals(Branch.Ending.TIME_LIMIT, branch.ending());
        assertTrue(branch.message().contains("stop.seconds"), branch::message);
        assertEquals(1, branch.points().size());
        assertEquals(4, last(branch).power(), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nu", "V", "idle"})
    void refusesWhatCannotBeVaried(String name) {
        Problem problem = soliton()
                .equation("u_xx + V*u + u^3 = mu*u")
                .parameter("V", "sech(x)")
                .parameter("idle", 1)
                .build();
        assertTrue(assertThrows(
                        InvalidInputException.class,
                        () -> Continuation.of(name, 2).check(SOLVER, problem))
                .getMessage()
                .contains("'" + name + "'"));
    }
}
