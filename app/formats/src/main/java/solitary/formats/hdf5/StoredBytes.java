package solitary.formats.hdf5;

import io.jhdf.ObjectHeader;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FillValueOldMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;

/** The elements of a dataset as one run of bytes, with the last axis varying fastest. */
public final class StoredBytes {
    private final int[] shape;
    private final int elementBytes;
    private final byte[] bytes;

    private StoredBytes(DatasetBase dataset) {
        shape = dataset.getDimensions();
        elementBytes = dataset.getDataType().getSize();
        bytes = new byte[Math.toIntExact(dataset.getSizeInBytes())];
    }

    /** Reads a dataset in any layout. What was never written has the dataset's fill value. */
    public static ByteBuffer of(DatasetBase dataset) {
        if (!(dataset instanceof ChunkedDataset) && !dataset.isEmpty()) {
            return dataset.getDataBuffer();
        }
        StoredBytes stored = new StoredBytes(dataset);
        stored.fill(fillValue(dataset.getHeader()));
        if (dataset instanceof ChunkedDataset chunked) {
            HdfBackingStorage file = dataset.getHdfFile().getHdfBackingStorage();
            ChunkFilters filters = new ChunkFilters(dataset);
            int[] chunkShape = chunked.getChunkDimensions();
            for (Chunk chunk : new ChunkIndex(dataset, chunkShape).chunks()) {
                byte[] encoded = new byte[chunk.getSize()];
                file.readBufferFromAddress(chunk.getAddress(), encoded.length).get(encoded);
                byte[] decoded = filters.decode(encoded, chunk.getFilterMask());
                stored.place(decoded, chunkShape, chunk.getChunkOffset(), 0, 0, 0);
            }
        }
        return ByteBuffer.wrap(stored.bytes);
    }

    /** Returns one element, or no bytes if the fill value is zero. */
    private static ByteBuffer fillValue(ObjectHeader header) {
        for (FillValueMessage message : header.getMessagesOfType(FillValueMessage.class)) {
            if (message.isFillValueDefined()) {
                return message.getFillValue();
            }
        }
        return header.hasMessageOfType(FillValueOldMessage.class)
                ? header.getMessageOfType(FillValueOldMessage.class).getFillValue()
                : ByteBuffer.allocate(0);
    }

    private void fill(ByteBuffer element) {
        for (int at = 0; element.hasRemaining() && at < bytes.length; at += elementBytes) {
            element.get(element.position(), bytes, at, elementBytes);
        }
    }

    /**
     * Copies the part of a chunk that lies inside the dataset, axis by axis.
     *
     * @param from the index in the chunk over the axes before this one
     * @param to the same in the dataset
     */
    private void place(byte[] chunk, int[] chunkShape, int[] corner, int axis, int from, int to) {
        int inside = Math.min(chunkShape[axis], shape[axis] - corner[axis]);
        int source = from * chunkShape[axis];
        int target = to * shape[axis] + corner[axis];
        if (axis < shape.length - 1) {
            for (int i = 0; i < inside; i++) {
                place(chunk, chunkShape, corner, axis + 1, source + i, target + i);
            }
        } else if (inside > 0) {
            System.arraycopy(chunk, source * elementBytes, bytes, target * elementBytes, inside * elementBytes);
        }
    }
}
