package solitary.formats.hdf5;

import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.filter.BitShuffleFilter;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.DeflatePipelineFilter;
import io.jhdf.filter.Lz4Filter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import solitary.spi.InvalidInputException;

/** Undoes the compression, shuffling and checksums of a dataset's chunks. */
final class ChunkFilters {
    private static final int FLETCHER_MODULUS = 0xFFFF;

    /** In the order in which the filters were applied. */
    private final List<UnaryOperator<byte[]>> decoders = new ArrayList<>();

    ChunkFilters(DatasetBase dataset) {
        for (FilterPipelineMessage pipeline : dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class)) {
            pipeline.getFilters().forEach(filter -> decoders.add(decoder(filter)));
        }
    }

    /** The numbers are those that the HDF Group has registered. */
    private static UnaryOperator<byte[]> decoder(FilterInfo filter) {
        int[] settings = filter.getData();
        return switch (filter.getId()) {
            case 1 -> bytes -> new DeflatePipelineFilter().decode(bytes, settings);
            case 2 -> bytes -> new ByteShuffleFilter().decode(bytes, settings);
            case 3 -> ChunkFilters::withoutChecksum;
            case 4 -> throw unsupported("szip");
            case 5 -> throw unsupported("nbit");
            case 6 -> throw unsupported("scaleoffset");
            case 32000 -> bytes -> new LzfFilter().decode(bytes, settings);
            case 32004 -> bytes -> new Lz4Filter().decode(bytes, settings);
            case 32008 -> bytes -> new BitShuffleFilter().decode(bytes, settings);
            default -> throw unsupported(filter.getId() + " (" + filter.getName() + ")");
        };
    }

    private static UnsupportedHdfException unsupported(String name) {
        return new UnsupportedHdfException("the filter " + name);
    }

    /** Decodes a chunk. A writer skips a filter that does not help, as when noise will not compress. */
    byte[] decode(byte[] chunk, BitSet skipped) {
        byte[] bytes = chunk;
        for (int filter = decoders.size() - 1; filter >= 0; filter--) {
            bytes = skipped.get(filter) ? bytes : decoders.get(filter).apply(bytes);
        }
        return bytes;
    }

    /** Tests and removes Fletcher's checksum, which is over big-endian words of 16 bits. */
    private static byte[] withoutChecksum(byte[] bytes) {
        int length = bytes.length - Integer.BYTES;
        int sum = 0;
        int sumOfSums = 0;
        for (int i = 0; i < length; i += 2) {
            int word = (bytes[i] & 0xFF) << 8 | (i + 1 < length ? bytes[i + 1] & 0xFF : 0);
            sum = (sum + word) % FLETCHER_MODULUS;
            sumOfSums = (sumOfSums + sum) % FLETCHER_MODULUS;
        }
        int stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
        if ((stored & 0xFFFF) % FLETCHER_MODULUS != sum || (stored >>> 16) % FLETCHER_MODULUS != sumOfSums) {
            throw new InvalidInputException("the file is damaged: the checksum of a chunk is wrong");
        }
        return Arrays.copyOf(bytes, length);
    }
}
