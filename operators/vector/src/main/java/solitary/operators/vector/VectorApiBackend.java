package solitary.operators.vector;

import java.util.List;
import solitary.operators.fourier.rows.RowTransform;
import solitary.spi.FourierBackend;
import solitary.spi.Parity;
import solitary.spi.Transform;
import solitary.spi.Workers;

/**
 * The back end for long runs: the Vector API is slow until it has been compiled. It serves nothing where that API is
 * absent, as on a class path without {@code --add-modules jdk.incubator.vector}.
 */
public final class VectorApiBackend implements FourierBackend {
    /** Makes the provider, without loading the Vector API. */
    public VectorApiBackend() {}

    @Override
    public String name() {
        return "vector-api";
    }

    @Override
    public String description() {
        return "The Vector API, for long runs: 2D and 3D grids whose sizes have no prime factor above 5";
    }

    @Override
    public int priority() {
        return 20;
    }

    @Override
    public boolean supports(List<Integer> points, List<Parity> parities) {
        ModuleLayer layer = getClass().getModule().getLayer();
        return RowTransform.supports(points, parities)
                && (layer == null ? ModuleLayer.boot() : layer)
                        .findModule("jdk.incubator.vector")
                        .isPresent()
                && VectorKernels.accelerated();
    }

    @Override
    public Transform plan(List<Integer> points, List<Parity> parities, Workers workers) {
        return new RowTransform(points, parities, new VectorKernels(), workers);
    }
}
