package solitary.formats.hdf5;

import static io.jhdf.Constants.UNDEFINED_ADDRESS;

import io.jhdf.Utils;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;

/**
 * Walks the fixed and extensible arrays that index chunks, as appendix C of the HDF5 file format specification defines
 * them. Blocks and pages that were never written are passed over.
 */
final class IndexArray {
    /** A block begins with a signature, a version and the kind of its entries. */
    private static final int PREFIX_BYTES = 6;

    private static final int CHECKSUM_BYTES = 4;

    private final HdfBackingStorage file;
    private final int entryBytes;
    private final long pageEntries;

    /** Takes each entry with its number. */
    private final ObjLongConsumer<ByteBuffer> visitor;

    private IndexArray(HdfBackingStorage file, int entryBytes, int pageBits, ObjLongConsumer<ByteBuffer> visitor) {
        this.file = file;
        this.entryBytes = entryBytes;
        this.pageEntries = 1L << pageBits;
        this.visitor = visitor;
    }

    /** A fixed array has one data block, which holds its entries, or else a bitmap of the pages that follow it. */
    static void readFixed(HdfBackingStorage file, long address, ObjLongConsumer<ByteBuffer> visitor) {
        ByteBuffer header =
                checked(file, address, PREFIX_BYTES, 2L + file.getSizeOfLengths() + file.getSizeOfOffsets());
        IndexArray array = new IndexArray(file, header.get(), header.get(), visitor);
        long count = Utils.readBytesAsUnsignedLong(header, file.getSizeOfLengths());
        long block = array.address(header);
        int lead = PREFIX_BYTES + file.getSizeOfOffsets();
        if (block == UNDEFINED_ADDRESS) {
            return;
        }
        if (count <= array.pageEntries) {
            array.readEntries(block, lead, 0, count);
        } else {
            ByteBuffer bitmap = checked(file, block, lead, bytesFor(array.pages(count)));
            array.readPages(block + bitmap.limit(), 0, count, page -> isSet(bitmap, lead, page));
        }
    }

    /**
     * An extensible array keeps its first entries in an index block, and the rest in groups of data blocks. From one
     * group to the next, the size and the number of the blocks double in turn. The index block points to the data
     * blocks of the first groups, and to a secondary block for each later group.
     */
    static void readExtensible(HdfBackingStorage file, long address, ObjLongConsumer<ByteBuffer> visitor) {
        int statistics = 6 * file.getSizeOfLengths();
        ByteBuffer header = checked(file, address, PREFIX_BYTES, 6L + statistics + file.getSizeOfOffsets());
        int entryBytes = header.get();
        int numberBits = header.get();
        int ownEntries = Byte.toUnsignedInt(header.get());
        int fewestEntries = Byte.toUnsignedInt(header.get());
        int fewestPointers = Byte.toUnsignedInt(header.get());
        IndexArray array = new IndexArray(file, entryBytes, header.get(), visitor);
        long indexBlock = array.address(header.position(header.position() + statistics));
        if (indexBlock == UNDEFINED_ADDRESS) {
            return;
        }
        int groups = 1 + numberBits - Integer.numberOfTrailingZeros(fewestEntries);
        int directGroups = 2 * Integer.numberOfTrailingZeros(fewestPointers);
        long pointers = 2L * (fewestPointers - 1) + groups - directGroups;
        int lead = PREFIX_BYTES + file.getSizeOfOffsets();
        ByteBuffer index =
                checked(file, indexBlock, lead, (long) ownEntries * entryBytes + pointers * file.getSizeOfOffsets());
        array.visit(index, 0, ownEntries);

        int blockLead = lead + (int) bytesFor(numberBits); // These blocks also state their first entry's number.
        long first = ownEntries;
        for (int group = 0; group < groups; group++) {
            long blocks = 1L << (group / 2);
            long entries = (long) fewestEntries << ((group + 1) / 2);
            if (group < directGroups) {
                array.readDataBlocks(index, blockLead, first, blocks, entries);
            } else {
                array.readSecondaryBlock(array.address(index), blockLead, first, blocks, entries);
            }
            first += blocks * entries;
        }
    }

    private void readSecondaryBlock(long address, int lead, long first, long blocks, long entries) {
        if (address != UNDEFINED_ADDRESS) {
            long bitmap = entries > pageEntries ? blocks * bytesFor(pages(entries)) : 0;
            ByteBuffer block = checked(file, address, lead, bitmap + blocks * file.getSizeOfOffsets());
            readDataBlocks(block.position(lead + (int) bitmap), lead, first, blocks, entries);
        }
    }

    /** Reads the data blocks that a block points to. If they have pages, it holds the bitmap of them all. */
    private void readDataBlocks(ByteBuffer parent, int lead, long first, long blocks, long entries) {
        for (int block = 0; block < blocks; block++) {
            long address = address(parent);
            long start = first + block * entries;
            long earlierPages = block * pages(entries);
            if (address == UNDEFINED_ADDRESS) {
                continue;
            }
            if (entries <= pageEntries) {
                readEntries(address, lead, start, entries);
            } else {
                readPages(
                        address + lead + CHECKSUM_BYTES,
                        start,
                        entries,
                        page -> isSet(parent, lead, earlierPages + page));
            }
        }
    }

    private void readPages(long address, long first, long count, IntPredicate written) {
        for (int page = 0; page < pages(count); page++) {
            long earlier = page * pageEntries;
            if (written.test(page)) {
                long place = address + earlier * entryBytes + (long) page * CHECKSUM_BYTES;
                readEntries(place, 0, first + earlier, Math.min(pageEntries, count - earlier));
            }
        }
    }

    private void readEntries(long address, int lead, long first, long count) {
        visit(checked(file, address, lead, count * entryBytes), first, count);
    }

    private void visit(ByteBuffer entries, long first, long count) {
        for (long i = 0; i < count; i++) {
            visitor.accept(entries.slice(entries.position(), entryBytes).order(ByteOrder.LITTLE_ENDIAN), first + i);
            entries.position(entries.position() + entryBytes);
        }
    }

    /** Reads a block and tests its checksum, and returns it positioned after its lead. */
    private static ByteBuffer checked(HdfBackingStorage file, long address, int lead, long bodyBytes) {
        ByteBuffer block = file.readBufferFromAddress(address, Math.toIntExact(lead + bodyBytes + CHECKSUM_BYTES));
        ChecksumUtils.validateChecksum(block);
        return block.position(lead);
    }

    private long address(ByteBuffer block) {
        return Utils.readBytesAsUnsignedLong(block, file.getSizeOfOffsets());
    }

    private long pages(long entries) {
        return (entries + pageEntries - 1) / pageEntries;
    }

    private static long bytesFor(long bits) {
        return (bits + 7) / 8;
    }

    private static boolean isSet(ByteBuffer block, int start, long bit) {
        return (block.get(start + (int) (bit / 8)) & (0x80 >> (int) (bit % 8))) != 0;
    }
}
