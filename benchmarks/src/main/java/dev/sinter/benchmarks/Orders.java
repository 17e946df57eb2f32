package dev.sinter.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** Writes a file of orders, and works out without any XSLT engine what the two stylesheets must make of it. */
final class Orders {
    private static final List<String> NAMES = List.of("Foundry", "Kiln & Sons", "Müller Guss", "Copperworks");
    private static final List<String> ESCAPED_NAMES =
            NAMES.stream().map(name -> name.replace("&", "&amp;")).toList();
    private static final List<String> CITIES = List.of("Leeds", "Zürich", "Porto", "Kraków", "Turin");
    private static final String START = "<orders currency=\"EUR\">\n";
    private static final String END = "</orders>";
    private static final int BATCH = 1000;

    /** Of the result of {@code orders-to-csv.xsl}. */
    final Fingerprint csv = new Fingerprint();

    /** Of the result of {@code edit-orders.xsl}. */
    final Fingerprint edited = new Fingerprint();

    private final SplittableRandom random = new SplittableRandom(1);
    private final StringBuilder source = new StringBuilder(START);
    private final StringBuilder rows = new StringBuilder("row,id,customer,city,pieces,currency\n");
    private final StringBuilder copy = new StringBuilder(START);
    private long count;
    private long rowCount;

    /** The file gets a little more than so many bytes. */
    Orders(Path file, long bytes) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            for (long written = 0; written < bytes; written += flush(out)) {
                for (int i = 0; i < BATCH; i++) {
                    addOrder();
                }
            }
            source.append(END);
            copy.append(END);
            flush(out);
        }
    }

    long count() {
        return count;
    }

    private void addOrder() {
        boolean isVoid = random.nextInt(20) == 0;
        int name = random.nextInt(NAMES.size());
        String city = CITIES.get(random.nextInt(CITIES.size()));
        int start = copy.length();
        both("<order id=\"" + ++count + "\" status=\"" + (isVoid ? "void" : "paid") + "\">\n  <customer><name>"
                + ESCAPED_NAMES.get(name) + "</name>");
        source.append("<city>").append(city).append("</city>");
        copy.append("<town>").append(city).append("</town>");
        both("</customer>\n");
        int pieces = 0;
        for (int lines = 1 + random.nextInt(4); lines > 0; lines--) {
            pieces += addLine();
        }
        source.append("<note>Deliver to the side gate, and ring twice.</note>");
        both("</order>");
        if (isVoid) {
            copy.setLength(start);
        } else {
            rows.append(++rowCount + "," + count + "," + NAMES.get(name) + "," + city + "," + pieces + ",EUR\n");
        }
        both("\n");
    }

    private int addLine() {
        int pieces = 1 + random.nextInt(30);
        both("  <line count=\"");
        source.append(pieces);
        copy.append(2 * pieces);
        both("\" sku=\"S-" + random.nextInt(100_000) + "\">Sintered bronze bearing</line>\n");
        return pieces;
    }

    private void both(String text) {
        source.append(text);
        copy.append(text);
    }

    /** Returns how many bytes the file got. */
    private int flush(OutputStream file) throws IOException {
        move(rows, csv);
        move(copy, edited);
        return move(source, file);
    }

    private static int move(StringBuilder text, OutputStream out) throws IOException {
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        out.write(bytes);
        text.setLength(0);
        return bytes.length;
    }
}
