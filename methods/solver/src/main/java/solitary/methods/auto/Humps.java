package solitary.methods.auto;

import java.util.ArrayList;
import java.util.List;
import solitary.methods.grid.Profiles;

/** Counts and compares the humps in the profile of a field's modulus along one axis. */
final class Humps {
    /** A hump of the guess is meant if it has this part of the greatest height, and a dip to this part of its own beside it. */
    private static final double MEANT = 0.5;

    /** The wave keeps that hump if it has one of even this part of its height. */
    private static final double FAINT = 0.1;

    /** A dip to this part of a hump is the shallowest that still sets it apart from the next. */
    private static final double SHALLOW = 0.97;

    /** Humps above this part of the greatest height are of equal rank, if a dip to this part of theirs divides them. */
    private static final double TALL = 0.8;

    /** In a train most of the visible humps are tall. Under one envelope, even a parabola, less than this share is. */
    private static final double TRAIN = 0.65;

    /** Humps above this part of the greatest height are visible. */
    private static final double VISIBLE = 0.3;

    private Humps() {}

    /** Tells whether a wave has fewer humps than the guess means. */
    static boolean areLost(double[] wave, double[] guess) {
        return find(wave, FAINT, SHALLOW).size() < find(guess, MEANT, MEANT).size();
    }

    /** Tells whether a wave is a train of more humps than the guess has, some of them where the guess is faint. */
    static boolean areGained(double[] wave, double[] guess) {
        List<Integer> tall = find(wave, TALL, TALL);
        double faint = VISIBLE * Profiles.largest(guess);
        return tall.size() > find(guess, VISIBLE, SHALLOW).size()
                && tall.size() > TRAIN * find(wave, VISIBLE, TALL).size()
                && tall.stream().anyMatch(point -> guess[point] < faint);
    }

    /** Returns the summits above a part of the greatest height that a dip to a part of their own height sets apart. */
    private static List<Integer> find(double[] profile, double height, double dip) {
        double least = height * Profiles.largest(profile);
        List<Integer> summits = new ArrayList<>();
        int summit = -1;
        double valley = 0;
        for (int j = 0; j < profile.length; j++) {
            if (summit < 0) {
                valley = Math.min(valley, profile[j]);
                summit = profile[j] >= least && valley < dip * profile[j] ? j : -1;
            } else if (profile[j] > profile[summit]) {
                summit = j;
            } else if (profile[j] < dip * profile[summit]) {
                summits.add(summit);
                summit = -1;
                valley = profile[j];
            }
        }
        if (summit >= 0) {
            summits.add(summit);
        }
        return summits;
    }
}
