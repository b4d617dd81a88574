package solitary.formats.hdf5;

import static io.jhdf.Constants.UNDEFINED_ADDRESS;

import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ChunkImpl;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the chunks of a dataset that have been written. A B-tree stores the place of each. The other indexes list them
 * by number, counting over the largest shape that the dataset may take, with an unlimited axis varying slowest.
 */
final class ChunkIndex {
    private static final long UNLIMITED = -1;

    private final HdfBackingStorage file;
    private final DataLayoutMessage layout;
    private final int[] shape;
    private final long[] largestShape;
    private final int[] chunkShape;
    private final int chunkBytes;
    private final List<Integer> slowestFirst;
    private final List<Chunk> listed = new ArrayList<>();

    ChunkIndex(DatasetBase dataset, int[] chunkShape) {
        this.chunkShape = chunkShape;
        file = dataset.getHdfFile().getHdfBackingStorage();
        layout = dataset.getHeader().getMessageOfType(DataLayoutMessage.class);
        shape = dataset.getDimensions();
        largestShape = dataset.getMaxSize();
        chunkBytes = Arrays.stream(chunkShape).reduce(dataset.getDataType().getSize(), Math::multiplyExact);
        slowestFirst = IntStream.range(0, shape.length)
                .boxed()
                .sorted(Comparator.comparing(axis -> largestShape[axis] != UNLIMITED))
                .toList();
    }

    Collection<Chunk> chunks() {
        if (layout instanceof ChunkedDataLayoutMessage old) {
            return old.getBTreeAddress() == UNDEFINED_ADDRESS
                    ? List.of()
                    : BTreeV1.createDataBTree(file, old.getBTreeAddress(), shape.length)
                            .getChunks();
        }
        ChunkedDataLayoutMessageV4 message = (ChunkedDataLayoutMessageV4) layout;
        long address = message.getAddress();
        if (address == UNDEFINED_ADDRESS) {
            return List.of();
        }
        DatasetInfo info = new DatasetInfo(chunkBytes, shape, chunkShape);
        switch (message.getIndexingType()) {
            case 1 -> listed.addAll(new SingleChunkIndex(message, info).getAllChunks());
            case 2 -> addConsecutive(address);
            case 3 -> IndexArray.readFixed(file, address, this::addEntry);
            case 4 -> IndexArray.readExtensible(file, address, this::addEntry);
            case 5 -> listed.addAll(new BTreeIndex(file, address, info).getAllChunks());
            default -> throw new UnsupportedHdfException("the chunk index of type " + message.getIndexingType());
        }
        return listed;
    }

    /** Adds chunks that were all allocated at once, one after another. */
    private void addConsecutive(long address) {
        long count = slowestFirst.stream().mapToLong(this::mostChunks).reduce(1, Math::multiplyExact);
        for (long number = 0; number < count; number++) {
            listed.add(new ChunkImpl(address + number * chunkBytes, chunkBytes, corner(number)));
        }
    }

    /** An entry is an address and, if there are filters, a size and the filters skipped. */
    private void addEntry(ByteBuffer entry, long number) {
        long address = Utils.readBytesAsUnsignedLong(entry, file.getSizeOfOffsets());
        if (address == UNDEFINED_ADDRESS) {
            return;
        }
        int bytes = entry.hasRemaining()
                ? Utils.readBytesAsUnsignedInt(entry, entry.remaining() - Integer.BYTES)
                : chunkBytes;
        listed.add(new ChunkImpl(address, bytes, corner(number), BitSet.valueOf(entry)));
    }

    private int[] corner(long number) {
        int[] corner = new int[shape.length];
        long rest = number;
        for (int i = shape.length - 1; i >= 0; i--) {
            int axis = slowestFirst.get(i);
            long count = i == 0 ? Long.MAX_VALUE : mostChunks(axis);
            corner[axis] = Math.toIntExact(rest % count * chunkShape[axis]);
            rest /= count;
        }
        return corner;
    }

    private long mostChunks(int axis) {
        return (largestShape[axis] + chunkShape[axis] - 1) / chunkShape[axis];
    }
}
