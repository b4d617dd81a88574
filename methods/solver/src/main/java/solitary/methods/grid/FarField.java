package solitary.methods.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import solitary.operators.Fields;
import solitary.spi.Domain;
import solitary.spi.Field;

/** How a field approaches the edge of its box. Each named field counts at its own scale. Immutable. */
public final class FarField {
    /** A field that is this high at the edge fills the box. */
    static final double EXTENDED = 0.5;

    /** The edge is this part of an axis at either end, so that a node of an oscillating tail does not hide it. */
    private static final double BAND = 0.03;

    /** On a background it is wider: heights are measured from the corner, so they vanish there by construction. */
    private static final double BAND_ON_BACKGROUND = 0.07;

    /** The value at the corner is a background if, this far in from either end, the field stays within 5% of it. */
    private static final double LEVEL_BAND = 0.125;

    /** A field that varies by less than this part of its height is constant, but for the solver's tolerance. */
    private static final double FLAT = 1e-6;

    /** A tail lies in the phase if the modulus is this much nearer to its background than the field is. */
    private static final double IN_PHASE = 0.3;

    private final Domain domain;
    private final double[] edges;

    /** For each field that is not zero, if the domain is not uniform. */
    private final Map<Integer, OpenEnds> openEnds = new HashMap<>();

    private final List<Integer> fields = new ArrayList<>();
    private final List<double[][]> profiles = new ArrayList<>();
    private boolean background;
    private boolean onEdge;
    private boolean slowPhase;

    FarField(Field u) {
        this.domain = u.space().domain();
        this.edges = new double[u.space().grid().dimensions()];
        for (int field = 0; field < u.space().fields(); field++) {
            if (Fields.dot(u, u, field) > 0 && domain.isUniform()) {
                measure(u, field);
            } else if (Fields.dot(u, u, field) > 0) {
                measureOpenEnds(u, field);
            }
        }
        if (isFlat()) {
            Arrays.fill(edges, 1);
        }
    }

    private void measure(Field u, int field) {
        double[][] heights = Profiles.of(u, field, 0, 0);
        double band = BAND;
        if (Arrays.stream(heights).anyMatch(profile -> edge(profile, BAND) > GridPolicy.NOTICEABLE)) {
            int first = Fields.parts(u.space()) * field;
            double re = u.values(first)[0];
            double im = u.space().isComplex() ? u.values(first + 1)[0] : 0;
            double[][] deviations = Profiles.of(u, field, re, im);
            double deviation = Profiles.largest(deviations[0]);
            if (deviation < FLAT * Profiles.largest(heights[0])) {
                return;
            }
            double allowed = GridPolicy.SUSPECT * Math.hypot(re, im) / deviation;
            double unlevel = unlevel(deviations);
            boolean inPhase = unlevel < EXTENDED && liesInPhase(u, field, Math.hypot(re, im), unlevel * deviation);
            if (unlevel < allowed || inPhase) {
                slowPhase |= inPhase;
                background = true;
                heights = deviations;
                band = BAND_ON_BACKGROUND;
            }
        }
        for (int axis = 0; axis < edges.length; axis++) {
            double[] profile = heights[axis];
            double top = Profiles.largest(profile);
            divide(profile, top);
            edges[axis] = Math.max(edges[axis], edge(profile, band));
            onEdge |= atEnds(profile, band) > GridPolicy.SUSPECT;
        }
        fields.add(field);
        profiles.add(heights);
    }

    private static void divide(double[] profile, double top) {
        for (int j = 0; j < profile.length; j++) {
            profile[j] /= top;
        }
    }

    /** Returns how far from a level the outer parts of the box are, relative to the furthest that the field is. */
    private static double unlevel(double[][] deviations) {
        return Arrays.stream(deviations)
                .mapToDouble(profile -> edge(profile, LEVEL_BAND))
                .max()
                .orElseThrow();
    }

    /**
     * Tells whether the modulus has reached a level from which the field is still some way off. On a line that is no tail,
     * but a step in phase that the box has spread out.
     */
    private static boolean liesInPhase(Field u, int field, double level, double distance) {
        if (!u.space().isComplex() || u.space().grid().dimensions() == 1) {
            return false;
        }
        double[] re = u.values(2 * field);
        double[] im = u.values(2 * field + 1);
        double[] values = new double[re.length];
        Arrays.setAll(values, i -> Math.hypot(re[i], im[i]));
        Field modulus = u.space().newField();
        modulus.setValues(2 * field, values);
        double[][] deviations = Profiles.of(modulus, field, level, 0);
        double depth = Profiles.largest(deviations[0]);
        double left = depth * unlevel(deviations);
        return depth > FLAT * level
                && left < Math.min(GridPolicy.SUSPECT * Math.min(level, depth), IN_PHASE * distance);
    }

    private void measureOpenEnds(Field u, int field) {
        OpenEnds ends = new OpenEnds(u, field);
        openEnds.put(field, ends);
        if (ends.variation() < FLAT * ends.corner().abs()) {
            return;
        }
        double[][] heights =
                Profiles.of(u, field, ends.corner().re(), ends.corner().im());
        for (int axis = 0; axis < edges.length; axis++) {
            double[] profile = heights[axis];
            divide(profile, ends.variation());
            edges[axis] = Math.max(edges[axis], ends.edge(axis));
        }
        background |= ends.hasBackground();
        onEdge |= edge() > GridPolicy.SUSPECT;
        fields.add(field);
        profiles.add(heights);
    }

    private static double atEnds(double[] profile, double band) {
        int reach = Math.max(1, (int) (band * profile.length));
        return Profiles.largest(profile, profile.length - reach, profile.length + reach + 1);
    }

    /** Returns a profile's relative height near the box's edge, or opposite its peak if that is lower. */
    private static double edge(double[] profile, double band) {
        int n = profile.length;
        int peak = Profiles.peak(profile);
        int reach = Math.max(1, (int) (band * n));
        double ends = atEnds(profile, band);
        double opposite = Profiles.largest(profile, peak + n / 2 - reach + n, peak + n / 2 + reach + n + 1);
        // Between two humps the profile may be low although the box is too small.
        boolean lone = opposite < ends && Profiles.largest(profile, peak + n / 4, peak + n - n / 4) < profile[peak] / 2;
        return (lone ? opposite : ends) / profile[peak];
    }

    /** Returns the distance from the background at the edge of an axis, relative to the largest. */
    public double edge(int axis) {
        return edges[axis];
    }

    /** Returns the largest edge over the axes. */
    public double edge() {
        return Profiles.largest(edges);
    }

    /** Returns the same at the very ends of an axis. It is above the edge for a wave that lies off centre. */
    public double atEnds(int axis) {
        return isFlat() || !domain.isUniform()
                ? edges[axis]
                : atEnds(outline(axis), background ? BAND_ON_BACKGROUND : BAND);
    }

    /** Returns the part of an axis, about its centre, outside which every field is below a level. */
    public double extent(int axis, double level) {
        if (!domain.isUniform() && !isFlat()) {
            return fields.stream()
                    .map(openEnds::get)
                    .mapToDouble(ends -> ends.extent(axis, level))
                    .max()
                    .orElseThrow();
        }
        double[] outline = outline(axis);
        double extent = isFlat() ? 1 : 0;
        for (int j = 0; j < outline.length; j++) {
            extent = outline[j] > level ? Math.max(extent, Math.abs(2.0 * j / outline.length - 1)) : extent;
        }
        return extent;
    }

    /** Returns the largest of the fields' relative heights above the background at each point of an axis. */
    double[] outline(int axis) {
        double[] outline = isFlat() ? new double[0] : profiles.get(0)[axis].clone();
        for (double[][] heights : profiles.stream().skip(1).toList()) {
            Arrays.setAll(outline, j -> Math.max(outline[j], heights[axis][j]));
        }
        return outline;
    }

    /** Returns the named fields that are not constant. */
    List<Integer> varyingFields() {
        return fields;
    }

    /** Returns the profiles of those fields, relative to their peaks. */
    List<double[][]> profiles() {
        return profiles;
    }

    /** Tells whether the wave lies on the box's edge, even if it has decayed on the opposite side. */
    public boolean liesOnEdge() {
        return onEdge;
    }

    /** Tells whether the field tends to a constant other than zero. */
    public boolean hasBackground() {
        return background;
    }

    /** Tells whether the tail lies in the phase, as round a pulse that moves through a condensate. It then falls very slowly. */
    public boolean hasSlowPhase() {
        return slowPhase;
    }

    /** Tells whether a named field has a background at an end that lies at infinity, so that its power is infinite. */
    public boolean hasInfinitePower(int field) {
        OpenEnds ends = openEnds.get(field);
        return ends != null && ends.isUnbounded();
    }

    /** Tells whether any field does. */
    public boolean hasInfinitePower() {
        return openEnds.values().stream().anyMatch(OpenEnds::isUnbounded);
    }

    /** Returns the region of the field. */
    public Domain domain() {
        return domain;
    }

    /** Tells whether the field is constant. */
    public boolean isFlat() {
        return fields.isEmpty();
    }

    /** Tells whether the field fills the box along some axis. */
    public boolean isExtended() {
        return edge() > EXTENDED;
    }
}
