package solitary.methods.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import solitary.methods.auto.ProblemTraits.GuessKind;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Domain;
import solitary.spi.Finding;
import solitary.spi.Offer;
import solitary.spi.Outcome;
import solitary.spi.Problem;
import solitary.spi.Scheme;
import solitary.spi.Status;

/** The order of the attempts, from the traits alone. */
class PlanTest {
    private static final Problem FREE = Problem.builder().equation("u").build();
    private static final Problem FIXED =
            FREE.toBuilder().constraint(Constraint.power(1, "mu")).build();

    private static Tactic tactic(Offer.Role role, String name, int priority) {
        return new Tactic(role, Scheme.of(Choice.of(name)), priority);
    }

    private static final Tactic MINIMISE = tactic(Offer.Role.MINIMISE, "minimise", 0);
    private static final Tactic NEWTON = tactic(Offer.Role.NEAREST, "newton", 0);
    private static final List<Tactic> ALL = List.of(
            MINIMISE,
            NEWTON,
            tactic(Offer.Role.FIXED_POINT, "iterate", 0),
            tactic(Offer.Role.LEAST_SQUARES, "descend", 0));

    private static ProblemTraits traits(Problem problem, GuessKind guess, boolean nodes, boolean focusing) {
        return new ProblemTraits(problem, Domain.periodic(1), 1, 1, false, true, true, nodes, guess, focusing);
    }

    private static List<String> plan(ProblemTraits traits, List<Tactic> tactics) {
        return Plan.of(traits, tactics).stream()
                .map(attempt ->
                        attempt.start() + " " + attempt.tactic().scheme().name())
                .toList();
    }

    @Test
    void aRoughHumpIsTriedAtItsOwnWidthFirstAndContinuationComesLate() {
        assertEquals(
                List.of(
                        "RESCALED minimise",
                        "RESCALED newton",
                        "GUESS newton",
                        "STRETCHED minimise",
                        "STRETCHED newton",
                        "BY_POWER newton",
                        "RESCALED iterate",
                        "RESCALED descend",
                        "ALTERNATIVES minimise",
                        "ALTERNATIVES newton",
                        "FROM_BAND_EDGE newton",
                        "ALTERNATIVES iterate",
                        "ALTERNATIVES descend"),
                plan(traits(FREE, GuessKind.ROUGH, false, true), ALL));
    }

    @ParameterizedTest
    @CsvSource({
        "CLOSE, false, true, GUESS newton",
        "ROUGH, true, true, RESCALED newton",
        "ROUGH, false, false, RESCALED newton",
        "DEFAULT, false, true, RESCALED minimise",
        "DEFAULT, true, true, RESCALED minimise",
        "DEFAULT, true, false, FROM_BAND_EDGE newton",
        "UNSCALABLE, false, false, GUESS newton"
    })
    void theFirstAttemptSuitsTheGuess(GuessKind guess, boolean nodes, boolean focusing, String first) {
        assertEquals(first, plan(traits(FREE, guess, nodes, focusing), ALL).get(0));
    }

    @ParameterizedTest
    @EnumSource(GuessKind.class)
    void nothingIsTriedTwice(GuessKind guess) {
        List<String> plan = plan(traits(FREE, guess, false, true), ALL);
        assertEquals(plan.stream().distinct().toList(), plan);
    }

    @Test
    void aConstraintIsContinuedInItsSize() {
        List<String> plan = plan(traits(FIXED, GuessKind.DEFAULT, false, true), ALL);
        assertEquals(
                List.of("FROM_OTHER_SIZE newton"),
                plan.stream().filter(line -> line.matches("(FROM|BY)_.*")).toList());
    }

    @Test
    void aGuessThatFillsTheBoxIsNeverReplaced() {
        assertTrue(Plan.of(traits(FREE, GuessKind.EXTENDED, true, true), ALL).stream()
                .allMatch(attempt -> attempt.start() == Start.GUESS || attempt.start() == Start.RESCALED));
    }

    @Test
    void aRoleThatNoTacticPlaysIsPassedOver() {
        assertEquals(
                List.of("RESCALED minimise", "ALTERNATIVES minimise"),
                plan(traits(FREE, GuessKind.DEFAULT, false, true), List.of(MINIMISE)));
    }

    @Test
    void aPreferredTacticLeadsItsRoleAndAReserveFollowsTheGuessesOthers() {
        List<Tactic> tactics =
                List.of(tactic(Offer.Role.NEAREST, "preferred", 1), NEWTON, tactic(Offer.Role.NEAREST, "reserve", -1));
        assertEquals(
                List.of("GUESS preferred", "GUESS newton", "GUESS reserve"),
                plan(traits(FREE, GuessKind.UNSCALABLE, false, false), tactics));
    }

    @Test
    void theOutcomesHaveOneOrder() {
        Outcome far = new Outcome(null, null, null, Status.STALLED, 0.5);
        Outcome near = new Outcome(null, null, null, Status.STALLED, 1e-3);
        List<Candidate> rising = List.of(
                new Candidate.Failed(new Outcome(null, null, null, Status.NOT_FINITE, Double.NaN)),
                new Candidate.Failed(far),
                new Candidate.Failed(near),
                new Candidate.Artefact(near, ""),
                new Candidate.Unlike(Finding.of(near), 0.9),
                new Candidate.Match(Finding.of(near), 0.4),
                new Candidate.Match(Finding.of(near), 1));
        List<Candidate> shuffled = new ArrayList<>(rising);
        Collections.reverse(shuffled);
        shuffled.sort(Candidate.ORDER);
        assertEquals(rising, shuffled);
    }
}
