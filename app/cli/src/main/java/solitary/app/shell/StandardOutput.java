package solitary.app.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output, for which it is no failure that a pipe's reader has left early, as {@code head} does. */
final class StandardOutput extends OutputStream {
    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException failure) {
            if (!String.valueOf(failure.getMessage()).contains("pipe") && isSeekable()) {
                throw failure;
            }
        }
    }

    /** A failure's message may be in any language, but no pipe has a position. */
    private boolean isSeekable() {
        try {
            return out.getChannel().position() >= 0;
        } catch (IOException pipe) {
            return false;
        }
    }
}
