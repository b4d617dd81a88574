package solitary.formats.array;

import io.jhdf.api.Dataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import solitary.formats.hdf5.StoredBytes;
import solitary.spi.InvalidInputException;

/** Turns the elements of an HDF5 dataset into doubles. */
final class Hdf5Numbers {
    /** What h5py, MATLAB and Octave, and others call the parts of a complex number. */
    private static final List<List<String>> COMPLEX_PARTS =
            List.of(List.of("r", "i"), List.of("real", "imag"), List.of("re", "im"));

    /** The bits of the mantissa in each type that is read. Other types of the same size, such as bfloat16, differ. */
    private static final Map<NumberType, Integer> MANTISSA_BITS =
            Map.of(NumberType.HALF, 10, NumberType.SINGLE, 23, NumberType.DOUBLE, 52, NumberType.EXTENDED, 64);

    private final String name;
    private final DataType type;
    private final ByteBuffer bytes;
    private final int count;

    Hdf5Numbers(String name, Dataset dataset) {
        this.name = name;
        type = dataset.getDataType();
        bytes = StoredBytes.of((DatasetBase) dataset);
        count = Math.toIntExact(dataset.getSize());
    }

    /** h5py stores a boolean as an enumeration, and PyTables as a field of bits. */
    static boolean isBoolean(DataType type) {
        return type instanceof EnumDataType names
                ? Set.of("FALSE", "TRUE").containsAll(names.getEnumMapping().values())
                : type instanceof BitField && type.getSize() == 1;
    }

    /** Returns the real part, and the imaginary part if there is one. */
    double[][] parts() {
        if (!(type instanceof CompoundDataType)) {
            return new double[][] {values(type, 0)};
        }
        return COMPLEX_PARTS.stream()
                .filter(members().keySet()::containsAll)
                .findFirst()
                .orElseThrow(this::notNumbers)
                .stream()
                .map(this::member)
                .toArray(double[][]::new);
    }

    /** Returns one member of each record. */
    double[] member(String part) {
        CompoundDataMember member = members().get(part);
        if (member == null) {
            throw notNumbers();
        }
        return values(member.getDataType(), member.getOffset());
    }

    private Map<String, CompoundDataMember> members() {
        return type instanceof CompoundDataType record
                ? record.getMembers().stream()
                        .collect(Collectors.toMap(CompoundDataMember::getName, Function.identity()))
                : Map.of();
    }

    private double[] values(DataType part, int offset) {
        DataType number = part instanceof EnumDataType names && isBoolean(part) ? names.getBaseType() : part;
        if (!(number instanceof OrderedDataType ordered)) {
            throw notNumbers();
        }
        return numberType(number)
                .orElseThrow(() -> new InvalidInputException("'" + name + "' holds an unusual kind of "
                        + 8 * number.getSize() + "-bit number; save it as float64"))
                .read(bytes.duplicate().order(ordered.getByteOrder()), offset, type.getSize(), count);
    }

    private static Optional<NumberType> numberType(DataType type) {
        if (type instanceof FloatingPoint real) {
            return NumberType.of('f', type.getSize())
                    .filter(known ->
                            real.getBitOffset() == 0 && MANTISSA_BITS.getOrDefault(known, 0) == real.getMantissaSize());
        }
        if (type instanceof FixedPoint whole) {
            return NumberType.of(whole.isSigned() ? 'i' : 'u', type.getSize())
                    .filter(known -> whole.getBitOffset() == 0
                            && (!whole.isSigned() || whole.getBitPrecision() == 8 * known.bytes));
        }
        return isBoolean(type) ? Optional.of(NumberType.UINT8) : Optional.empty();
    }

    private InvalidInputException notNumbers() {
        return new InvalidInputException("'" + name + "' does not hold real or complex numbers");
    }
}
