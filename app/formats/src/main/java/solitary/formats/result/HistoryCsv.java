package solitary.formats.result;

import java.util.ArrayList;
import java.util.List;
import solitary.spi.InvalidInputException;
import solitary.spi.Progress;

/** The file {@code history.csv}: a header, then a row for each iterate. A value that is not known is {@code NaN}. */
final class HistoryCsv {
    private static final String HEADER = "iteration,residual,change,transforms,seconds";

    private HistoryCsv() {}

    static String text(List<Progress> history) {
        StringBuilder text = new StringBuilder(HEADER).append('\n');
        for (Progress row : history) {
            text.append(row.iteration());
            for (double value : new double[] {row.residual(), row.change(), row.transforms(), row.seconds()}) {
                text.append(',').append(value);
            }
            text.append('\n');
        }
        return text.toString();
    }

    static List<Progress> parse(List<String> lines) {
        if (lines.isEmpty() || !lines.get(0).startsWith(HEADER)) {
            throw new InvalidInputException("history.csv does not start with " + HEADER);
        }
        List<Progress> history = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            try {
                history.add(new Progress(
                        Integer.parseInt(cells[0]),
                        Double.parseDouble(cells[1]),
                        Double.parseDouble(cells[2]),
                        Double.parseDouble(cells[3]),
                        Double.parseDouble(cells[4])));
            } catch (NumberFormatException | IndexOutOfBoundsException e) {
                throw new InvalidInputException("line " + (history.size() + 2) + " of history.csv is damaged", e);
            }
        }
        return List.copyOf(history);
    }
}
