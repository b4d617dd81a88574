package solitary.analysis.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import solitary.spi.Complex;

/**
 * An eigenpair of an operator's projection on a basis. A complex one stands for its conjugate too.
 *
 * @param value the eigenvalue, whose imaginary part is not negative
 * @param parts the weights of the basis in the mode's real part, and in its imaginary part if it has one
 * @param residual the residual that the Arnoldi relation gives
 */
record Ritz(Complex value, List<RealVector> parts, double residual) {
    /** Returns the pairs of a matrix, from the greatest real part down; {@code spill} is the Arnoldi relation's last row. */
    static List<Ritz> of(RealMatrix projection, RealVector spill) {
        // The decomposition's thresholds are absolute.
        double scale = Math.max(projection.getNorm(), Double.MIN_NORMAL);
        EigenDecomposition eigen = new EigenDecomposition(projection.scalarMultiply(1 / scale));
        List<Ritz> pairs = new ArrayList<>();
        int next = 0;
        while (next < spill.getDimension()) {
            Complex value = new Complex(scale * eigen.getRealEigenvalue(next), scale * eigen.getImagEigenvalue(next));
            List<RealVector> parts = new ArrayList<>(List.of(eigen.getEigenvector(next++)));
            if (value.im() != 0) {
                parts.add(eigen.getEigenvector(next++));
            }
            double norm = 0;
            double residual = 0;
            for (RealVector part : parts) {
                norm = Math.hypot(norm, part.getNorm());
                residual = Math.hypot(residual, part.dotProduct(spill));
            }
            double length = norm;
            pairs.add(new Ritz(
                    value, parts.stream().map(part -> part.mapDivide(length)).toList(), residual / norm));
        }
        pairs.sort(Comparator.comparingDouble(pair -> -pair.value().re()));
        return pairs;
    }
}
