package solitary.sweep;

import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import solitary.formats.internal.Members;
import solitary.formats.result.Json;

/**
 * The rows of one run, each a line of a checksum and JSON that is appended as the point is solved. Every run has a file
 * of its own, so none ever writes after another's torn line, and no file is shared between machines. Not thread-safe.
 */
final class Journal implements AutoCloseable {

    private static final Pattern NAME = Pattern.compile("\\d+-of-([1-9]\\d{0,8})\\.[-\\w]+\\.rows");
    private static final int CHECKSUM_WIDTH = 8;

    /** A written line survives a kill. Surviving a power cut takes a sync, which can cost more than a small solve. */
    private static final long NANOS_BETWEEN_SYNCS = 1_000_000_000;

    private final FileOutputStream out;
    private long syncedAt = System.nanoTime();

    Journal(Path directory, Shard shard) throws IOException {
        out = new FileOutputStream(directory
                .resolve(stem(shard) + "." + UUID.randomUUID() + ".rows")
                .toFile());
    }

    /** Returns how the names of a shard's files start. */
    static String stem(Shard shard) {
        return shard.index() + "-of-" + shard.count();
    }

    /** Returns the number of shards of the run that wrote a file, if the file is a journal. */
    static OptionalInt shardCount(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        return name.matches() ? OptionalInt.of(Integer.parseInt(name.group(1))) : OptionalInt.empty();
    }

    void append(Row row) throws IOException {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("point", row.point());
        json.put("status", row.status());
        json.put("message", row.message());
        json.put("figures", row.figures());
        json.put("verdict", row.verdict().name());
        json.put("warnings", row.warnings());
        String text = Json.text(json).replaceAll("\n *", "");
        out.write((checksum(text) + text + "\n").getBytes(StandardCharsets.ISO_8859_1));
        if (System.nanoTime() - syncedAt > NANOS_BETWEEN_SYNCS) {
            out.getFD().sync();
            syncedAt = System.nanoTime();
        }
    }

    /** Reads the whole rows of a file. A torn or damaged line is passed over, and so its point is solved again. */
    static void read(Path file, Consumer<Row> rows) throws IOException {
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String text = line.substring(Math.min(line.length(), CHECKSUM_WIDTH + 1));
                if (!text.isEmpty() && line.startsWith(checksum(text))) {
                    Members json = new Members(Json.parse(text));
                    rows.accept(new Row(
                            json.get("point", Double.class).intValue(),
                            json.get("status", String.class),
                            json.get("message", String.class),
                            json.map("figures", Double.class),
                            Row.Verdict.valueOf(json.get("verdict", String.class)),
                            json.list("warnings", String.class)));
                }
            }
        }
    }

    private static String checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.ISO_8859_1));
        return HexFormat.of().toHexDigits((int) crc.getValue()) + " ";
    }

    @Override
    public void close() throws IOException {
        try (out) {
            out.getFD().sync();
        }
    }
}
