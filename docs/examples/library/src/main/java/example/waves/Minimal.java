package example.waves;

import java.util.List;
import java.util.Locale;
import solitary.methods.Solver;
import solitary.spi.Choice;
import solitary.spi.Grid;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Value;

/** One equation and one method. It has no formula, and so needs neither the formula language nor an accelerator. */
public final class Minimal {
    private Minimal() {}

    static Problem kdv(double speed) {
        return Problem.builder()
                .equation(new Kdv())
                .parameter("c", speed)
                .guess(List.of(new Value.Computed((x, y, z) -> Math.exp(-x * x))))
                .grid(Grid.cube(1, 60, 512))
                .method(Choice.of("petviashvili"))
                .build();
    }

    public static void main(String[] args) {
        Result result = Solver.create().solve(kdv(3));
        System.out.printf(Locale.ROOT, "KdV soliton: %s, peak %.6f%n", result.status().label(), result.peak());
    }
}
