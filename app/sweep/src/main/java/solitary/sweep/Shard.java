package solitary.sweep;

import solitary.spi.InvalidInputException;

/**
 * One of several parts of a sweep. The points are dealt out in turn, so that the parts cost about the same.
 *
 * @param index which part, from 1
 * @param count how many parts there are
 */
public record Shard(int index, int count) {

    /** The whole sweep. */
    public static final Shard ALL = new Shard(1, 1);

    /** Checks that the index lies between 1 and the count. */
    public Shard {
        if (index < 1 || index > count) {
            throw new InvalidInputException(
                    "there is no shard " + index + "/" + count + "; in I/N, I runs from 1 to N");
        }
    }

    /**
     * Reads {@code I/N}.
     *
     * @throws InvalidInputException if the text is anything else
     */
    public static Shard parse(String text) {
        if (!text.matches("\\d{1,9}/\\d{1,9}")) {
            throw new InvalidInputException("'" + text + "' is not a shard; write I/N, such as 2/8");
        }
        String[] parts = text.split("/", 2);
        return new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    /** Returns the one of so many shards that has a point. */
    static Shard containing(int point, int count) {
        return new Shard((point - 1) % count + 1, count);
    }

    /** Tells whether a point belongs to this shard. */
    public boolean contains(int point) {
        return containing(point, count).equals(this);
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
