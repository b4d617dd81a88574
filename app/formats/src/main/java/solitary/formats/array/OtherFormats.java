package solitary.formats.array;

import java.util.List;
import java.util.regex.Pattern;
import solitary.spi.InvalidInputException;

/** Formats that are not read, known by their first bytes so that a refusal can name them. */
final class OtherFormats {
    private static final String UNPACK = "; unpack it first";
    private static final String EXPORT = ", which is not read; save the array as .npy or CSV";

    private record Format(String start, String refusal) {}

    private static final List<Format> FORMATS = List.of(
            new Format("Octave-1-", "Octave's own binary format is not read; save it with -v7 or -text"),
            new Format("\37\213", "it is compressed with gzip" + UNPACK),
            new Format("BZh\\d1AY", "it is compressed with bzip2" + UNPACK),
            new Format("\3757zXZ", "it is compressed with xz" + UNPACK),
            new Format("\\(\265/\375", "it is compressed with Zstandard" + UNPACK),
            new Format("7z\274\257", "it is a 7-Zip archive" + UNPACK),
            new Format(".{257}ustar", "it is a tar archive" + UNPACK),
            new Format("\320\317\21\340", "it is a spreadsheet or an office document; save it as CSV"),
            new Format("CDF[\1\2\5]", "it is classic netCDF, which is not read; save it as netCDF-4 or .npy"),
            new Format("\16\3\23\1", "it is HDF4" + EXPORT),
            new Format("\200[\2-\5]", "it is a Python pickle" + EXPORT),
            new Format("PAR1\25", "it is a Parquet table" + EXPORT),
            new Format("ARROW1\0", "it is a Feather table" + EXPORT),
            new Format("SIMPLE  = ", "it is a FITS image" + EXPORT),
            new Format("\211PNG|\377\330\377|II\\*\0|MM\0\\*|GIF8[79]a", "it is a picture" + EXPORT),
            new Format("%PDF-\\d", "it is a PDF document" + EXPORT));

    private OtherFormats() {}

    /** Refuses a file of such a format, given its first bytes as ISO 8859-1. */
    static void refuse(String signature) {
        for (Format format : FORMATS) {
            if (Pattern.compile(format.start(), Pattern.DOTALL)
                    .matcher(signature)
                    .lookingAt()) {
                throw new InvalidInputException(format.refusal());
            }
        }
    }
}
