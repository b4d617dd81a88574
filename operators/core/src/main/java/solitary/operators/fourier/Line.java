package solitary.operators.fourier;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;
import solitary.spi.Parity;

/** The transform of one strided line, in place, by JTransforms. Not thread-safe. */
final class Line {
    private static final double ROOT_TWO = Math.sqrt(2);

    static {
        // JTransforms would share a long line among threads that outlive the solve. It has only this global switch.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private final int n;
    private final Parity parity;
    private final DoubleFFT_1D fft;
    private final double[] whole;

    /** For each coefficient, where JTransforms packs it, and its basis function's factor on that number. */
    private final int[] slots;

    private final double[] factors;

    Line(int n, Parity parity) {
        this.n = n;
        this.parity = parity;
        this.fft = new DoubleFFT_1D(n);
        this.whole = new double[n];
        this.slots = new int[parity.stored(n)];
        this.factors = new double[slots.length];
        for (int i = 0; i < slots.length; i++) {
            int harmonic = parity.harmonic(i);
            int slot = 2 * harmonic + (parity.isSine(i) ? 1 : 0);
            slots[i] = slot == n ? 1 : slot;
            factors[i] = parity.isSine(i) ? -ROOT_TWO : 2 * harmonic % n == 0 ? 1 : ROOT_TWO;
        }
    }

    void forward(double[] data, int start, int stride) {
        Arrays.fill(whole, 0);
        for (int i = 0; i < slots.length; i++) {
            int point = parity.firstPoint() + i;
            double value = data[start + i * stride];
            whole[point] = value;
            if (parity != Parity.NONE && point > 0) {
                whole[n - point] = parity == Parity.EVEN ? value : -value;
            }
        }
        fft.realForward(whole);
        for (int i = 0; i < slots.length; i++) {
            data[start + i * stride] = whole[slots[i]] * factors[i] / n;
        }
    }

    void inverse(double[] data, int start, int stride) {
        Arrays.fill(whole, 0);
        for (int i = 0; i < slots.length; i++) {
            whole[slots[i]] = data[start + i * stride] * n / factors[i];
        }
        fft.realInverse(whole, true);
        for (int i = 0; i < slots.length; i++) {
            data[start + i * stride] = whole[parity.firstPoint() + i];
        }
    }
}
