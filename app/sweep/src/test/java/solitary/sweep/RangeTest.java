package solitary.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static solitary.sweep.Fixtures.assertRefused;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeTest {

    @Test
    void valuesAreTheDecimalsThatAPersonWouldType() {
        assertEquals(
                List.of(-0.1, 0.0, 0.1, 0.2, 0.3), Range.parse("mu=-0.1:0.3:5").values());
        assertEquals(
                List.of(2.0, 1.5, 1.0),
                Range.parse(" parameters.mu = 2 : 1 : 3").values());
        assertEquals(
                List.of(1e-3, 1e-2, 0.1, 1.0), Range.parse("mu=1e-3:1:4:log").values());
        assertEquals(
                List.of(-1.0, -10.0, -100.0), Range.parse("mu=-1:-100:3:log").values());
        assertEquals(Range.of("mu", 5, 1, 2.5), Range.parse("parameters.mu=5, 1,2.5"));
        assertEquals(Range.of("mu", 2), Range.parse("mu=2:2:1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mu | is not a range",
                "=1:2:3 | is not a range",
                "mu=1:2 | is not a range",
                "mu=1:2:3:lin | is not a range",
                "mu= | is not a number",
                "mu=1,5:2:3 | '1,5' is not a number",
                "mu=NaN | is not a number",
                "mu=1e999,1 | finite",
                "mu=0:1e999:3 | finite",
                "mu=0:0.1:2.5 | must be whole",
                "mu=1:2:1 | count from 2",
                "mu=1:2:1e12 | to 1000000",
                "mu=1:1:3 | must all differ",
                "mu=0:1:3:log | cannot reach or cross 0"
            })
    void namesAMistake(String text, String cause) {
        assertRefused(cause, () -> Range.parse(text));
    }

    @Test
    void shardsPartitionThePoints() {
        for (int point = 1; point <= 20; point++) {
            int number = point;
            assertEquals(
                    1,
                    IntStream.rangeClosed(1, 3)
                            .filter(i -> new Shard(i, 3).contains(number))
                            .count());
        }
        assertEquals(new Shard(2, 8), Shard.parse("2/8"));
        assertRefused("I runs from 1", () -> Shard.parse("0/4"));
        assertRefused("I runs from 1", () -> Shard.parse("5/4"));
        assertRefused("write I/N", () -> Shard.parse("/4"));
    }
}
