package solitary.operators.fourier;

import java.util.List;
import solitary.spi.FourierBackend;
import solitary.spi.Parity;
import solitary.spi.Transform;
import solitary.spi.Workers;

/** The back end for every shape. It is the slowest, and the one that the others are tested against. */
public final class JTransformsBackend implements FourierBackend {
    /** Makes the provider, without loading JTransforms. */
    public JTransformsBackend() {}

    @Override
    public String name() {
        return "jtransforms";
    }

    @Override
    public String description() {
        return "JTransforms, line by line: any number of points";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public boolean supports(List<Integer> points, List<Parity> parities) {
        return true;
    }

    @Override
    public Transform plan(List<Integer> points, List<Parity> parities, Workers workers) {
        return new LineByLineTransform(points, parities, workers);
    }
}
