package solitary.methods.linear;

import java.util.List;
import solitary.spi.Complex;

/**
 * The linear wave at one edge of the gap in which the problem lies. Next to the edge a solitary wave is small and known: this
 * wave under a wide envelope. Immutable.
 */
public final class BandEdge {
    private final List<Complex> shift;
    private final double[] waveNumbers;
    private final boolean ring;
    private final double[] rates;
    private final double[] polarisation;

    /** The polarisation has the real part for each real component, and then the imaginary parts. */
    BandEdge(List<Complex> shift, double[] waveNumbers, boolean ring, double[] rates, double[] polarisation) {
        this.shift = List.copyOf(shift);
        this.waveNumbers = waveNumbers;
        this.ring = ring;
        this.rates = rates;
        this.polarisation = polarisation;
    }

    /** Returns the {@code b}, one for each field, for which {@code R(u) - b u = 0} lies exactly on this edge. */
    public List<Complex> shift() {
        return shift;
    }

    /** Returns about the rate at which a solitary wave decays along an axis. */
    public double rate(int axis) {
        return rates[axis];
    }

    /** Returns the wave number of the linear wave along an axis. */
    public double waveNumber(int axis) {
        return waveNumbers[axis];
    }

    /** Tells whether the linear waves of every direction lie on this edge, so that they add up to concentric rings. */
    public boolean isRing() {
        return ring;
    }

    /** Returns the factor of {@code exp(i k·x)} in one real component of the linear wave, which is the real part. */
    public Complex amplitude(int component) {
        return new Complex(polarisation[component], polarisation[polarisation.length / 2 + component]);
    }
}
