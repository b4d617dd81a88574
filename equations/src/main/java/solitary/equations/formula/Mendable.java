package solitary.equations.formula;

/** A mistake in how a formula is spelt, with a text that means the same and may be right. {@link Reading} checks it. */
final class Mendable extends RuntimeException {
    final transient Place place;
    final String mended;

    Mendable(Place place, String cause, String mended) {
        super(cause, null, false, false);
        this.place = place;
        this.mended = mended;
    }
}
