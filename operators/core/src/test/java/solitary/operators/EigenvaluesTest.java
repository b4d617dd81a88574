package solitary.operators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Linearization;
import solitary.spi.Preconditioner;
import solitary.spi.Space;
import solitary.spi.Symbol;

class EigenvaluesTest {
    @Test
    void jacobiFindsTheSpectrumOfTheSecondDifference() {
        int n = 7;
        double[][] a = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a[i][j] = i == j ? -2 : Math.abs(i - j) == 1 ? 1 : 0;
            }
        }
        List<SmallMatrices.Eigenpair> pairs = SmallMatrices.eigenpairs(a);
        for (int j = 0; j < n; j++) {
            double exact = 2 * Math.cos((j + 1) * Math.PI / (n + 1)) - 2;
            double[] vector = pairs.get(j).vector();
            assertEquals(exact, pairs.get(j).value(), 1e-14);
            assertEquals(exact * vector[2], SmallMatrices.dot(a[2], vector), 1e-14);
        }
    }

    @Test
    void eliminationPivots() {
        double[][] a = {{0, 2, 1}, {1, 0, 0}, {3, 1, 1}};
        assertArrayEquals(new double[] {1, 2, 3}, SmallMatrices.solve(a, new double[] {7, 1, 8}), 1e-14);
    }

    /** The well {@code 12 sech² x} has bound states at 9, 4 and 1. */
    @Test
    void leadingModesFindThePoschlTellerLevels() {
        Space space = Spaces.real(Grid.cube(1, 40, 256), 1);
        double[] well = space.tabulate((x, y, z) -> 12 / Math.pow(Math.cosh(x), 2));
        double[] dispersion = Spectra.diagonal(space, Symbol.of((k, ky, kz) -> k * k));
        Preconditioner kinetic =
                new DiagonalPreconditioner(space, new double[][] {dispersion}, new double[] {3}, new double[] {1});
        Linearization operator = new Linearization() {
            @Override
            public void apply(Field v, Field out) {
                double[] product = v.values(0).clone();
                Arrays.setAll(product, i -> (well[i] + 3) * product[i]);
                Field local = space.newField();
                local.setValues(0, product);
                kinetic.apply(v, out);
                out.set(-1, out, 1, local);
            }

            @Override
            public void applyAdjoint(Field v, Field out) {
                apply(v, out);
            }
        };
        LeadingModes modes = new LeadingModes();
        for (int j = 0; j < 3; j++) {
            modes.add(Fields.noise(space, j));
        }
        for (int sweep = 0; sweep < 40; sweep++) {
            modes.improve(operator, (v, out) -> out.set(v), kinetic::solve);
        }
        assertArrayEquals(new double[] {9, 4, 1}, new double[] {modes.value(0), modes.value(1), modes.value(2)}, 1e-8);
    }
}
