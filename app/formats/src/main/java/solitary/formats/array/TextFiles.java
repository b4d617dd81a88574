package solitary.formats.array;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The one place that turns the bytes of a user's text file into text. */
public final class TextFiles {
    private static final int SNIFFED_BYTES = 4096;

    private TextFiles() {}

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else as Windows-1252. The text
     * has no mark, and its lines end in {@code \n}.
     */
    public static String decode(byte[] bytes) {
        String text =
                characters(bytes).replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        int end = text.endsWith("\u001A") ? text.length() - 1 : text.length(); // DOS ends a file so.
        return text.substring(start, end);
    }

    private static String characters(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return new String(bytes, wide);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            boolean marked = startsWith(bytes, 0xEF, 0xBB, 0xBF);
            return new String(bytes, marked ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
        }
    }

    /** Without a mark, a wide encoding shows in the zero bytes that go with every ASCII character. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[4];
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (8 * Math.min(zeros[1], zeros[2]) > sniffed) {
            return Charset.forName(zeros[0] > zeros[3] ? "UTF-32BE" : "UTF-32LE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || 4 * (odd - even) > sniffed) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || 4 * (even - odd) > sniffed ? StandardCharsets.UTF_16BE : null;
    }

    /** Tells whether some bytes begin with others, which are given unsigned. */
    static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
