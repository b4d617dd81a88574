package solitary.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;

/** A row on its way from the machine that solved it to the folder, with its wave if that is kept. Immutable. */
public final class SolvedPoint implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Row row;
    private final byte[] npz;

    SolvedPoint(Row row, byte[] npz) {
        this.row = row;
        this.npz = npz;
    }

    Row row() {
        return row;
    }

    /** Writes the kept wave as an {@code .npz} file. */
    void writeFields(OutputStream out) throws IOException {
        out.write(npz);
    }
}
