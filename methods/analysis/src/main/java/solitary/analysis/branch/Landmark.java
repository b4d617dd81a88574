package solitary.analysis.branch;

/** A special point, at a distance from the start of its step. */
public record Landmark(Kind kind, double distance, Place place) {
    /** What is special. */
    public enum Kind {
        /** The parameter turns back. */
        FOLD,
        /** Another branch meets this one. */
        BRANCH_POINT,
        /** The power turns back. */
        POWER_EXTREMUM,
        /** The wave gains or loses its stability. */
        STABILITY_CHANGE
    }
}
