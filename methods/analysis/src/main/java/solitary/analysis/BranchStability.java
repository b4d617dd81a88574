package solitary.analysis;

import java.util.function.Consumer;
import solitary.analysis.branch.BranchState;
import solitary.analysis.branch.Family;
import solitary.analysis.stability.AngularScan;
import solitary.analysis.stability.Assessment;
import solitary.analysis.stability.Sector;
import solitary.analysis.stability.SectorStability;
import solitary.analysis.stability.Verdicts;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.spi.Warning;

/** Finds the stability of a branch's waves. No other part of a branch knows how that is done. */
final class BranchStability {
    private final Family family;
    private final boolean wanted;
    private final Deadline deadline;
    private final BranchRecorder recorder;

    BranchStability(Family family, boolean wanted, Deadline deadline, BranchRecorder recorder) {
        this.family = family;
        this.wanted = wanted && !family.setup().problem().dynamics().isEmpty();
        this.deadline = deadline;
        this.recorder = recorder;
    }

    /** Returns the growth rate: 0 for a stable wave, and NaN if that is not wanted or not decided. Records any doubt. */
    double growthRate(BranchState state) {
        return growthRate(state, recorder::warn);
    }

    /** Returns the same for a wave between the points. It is not reported, so neither are the doubts about it. */
    double probe(BranchState state) {
        return growthRate(state, doubt -> {});
    }

    private double growthRate(BranchState state, Consumer<Warning> doubts) {
        if (!wanted) {
            return Double.NaN;
        }
        LinearizedDynamics dynamics = new LinearizedDynamics(family.wave(state));
        Verdicts verdict =
                new AngularScan(new Sector.Whole(dynamics), deadline).in(SectorStability.Region.of(family.setup()));
        dynamics.doubts().forEach(doubts);
        // Every branch that changes its stability passes a threshold.
        verdict.warnings().stream()
                .filter(warning -> !warning.code().equals(Assessment.MARGINAL))
                .forEach(doubts);
        if (!verdict.doubt().isEmpty() && !deadline.mustStop()) {
            doubts.accept(new Warning(
                    "stability-undecided",
                    "the stability is not decided, first at " + recorder.describe(state) + ": " + verdict.doubt()));
        }
        return verdict.growthRate();
    }
}
