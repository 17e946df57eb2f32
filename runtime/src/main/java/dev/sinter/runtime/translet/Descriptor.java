package dev.sinter.runtime.translet;

import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.Extensions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a translet says about itself. After a line with the format's version, each line is a key and its fields, separated
 * by tabs. A look-up reads only the lines of its key.
 */
public final class Descriptor {
    /** The version of the format that this release writes. */
    public static final int FORMAT = 1;

    /** The {@link RuntimeBuild} that the classes fit. */
    public static final String RUNTIME = "runtime";

    /** The URI of the principal module. */
    public static final String PRINCIPAL = "principal";

    /** The binary name of a generated class, other than the entry class. */
    public static final String CLASS = "class";

    /** The name of a stylesheet parameter. */
    public static final String PARAMETER = "parameter";

    /** A file's URI and digest. */
    public static final String FILE = "file";

    /** A URI, and the file that it stands for. */
    public static final String ALIAS = "alias";

    /** A reference that the compiler resolved, its base URI, and the file that it led to, which is empty for none. */
    public static final String REQUEST = "request";

    /** The URI by which the compiler read a DTD or an entity, and that file. */
    public static final String ENTITY = "entity";

    private static final String STRICT = "strict";
    private static final String UNOPTIMIZED = "unoptimized";
    private static final String STATIC_PARAMETER = "static-parameter";
    private static final String PACKAGE = "package";
    private static final String EXTENSION = "extension";
    private static final String JAVA_CALLS = "java-calls";
    private static final String HEADER = "sinter-translet ";
    private static final String END = "\nend\n";

    private final String text;

    private Descriptor(String text) {
        this.text = text;
    }

    /** Writes a descriptor. */
    public static final class Builder {
        private final StringBuilder text = new StringBuilder(HEADER + FORMAT);

        public Builder(CompileOptions options) {
            add(RUNTIME, RuntimeBuild.ID);
            add(STRICT, Boolean.toString(options.strict()));
            if (!options.optimizes()) {
                add(UNOPTIMIZED, "true");
            }
            options.staticParameters().forEach((name, value) -> add(STATIC_PARAMETER, name, value));
            options.packages().forEach(uri -> add(PACKAGE, uri));
            options.extensions().classes().forEach((name, signatures) -> add(EXTENSION, name, signatures));
            if (options.extensions().callsJava()) {
                add(JAVA_CALLS, "true");
            }
        }

        public void add(String key, String... fields) {
            text.append('\n').append(key);
            for (String field : fields) {
                text.append('\t');
                text.append(field.replace("%", "%25").replace("\t", "%09").replace("\n", "%0A"));
            }
        }

        public Descriptor build() {
            return new Descriptor(text + END);
        }
    }

    /** The exception's message says what is wrong, to follow "cannot load". */
    public static Descriptor parse(byte[] bytes) throws IOException {
        String text = new String(bytes, StandardCharsets.UTF_8);
        int lineEnd = text.indexOf('\n');
        String format = text.startsWith(HEADER) && lineEnd > 0 ? text.substring(HEADER.length(), lineEnd) : "";
        if (!format.equals(Integer.toString(FORMAT)) && format.matches("[1-9][0-9]*")) {
            throw new IOException(
                    "it has format " + format + ", from a newer Sinter; this one reads formats up to " + FORMAT);
        }
        if (!format.equals(Integer.toString(FORMAT)) || !text.endsWith(END)) {
            throw damaged();
        }
        return new Descriptor(text);
    }

    private static IOException damaged() {
        return new IOException("its descriptor is damaged");
    }

    public byte[] toBytes() {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** The fields of each line that has the key, which must be so many. */
    public List<String[]> rows(String key, int width) throws IOException {
        List<String[]> rows = new ArrayList<>();
        String start = "\n" + key + "\t";
        // The lines of one key stand together.
        for (int at = text.indexOf(start); at >= 0 && text.startsWith(start, at); at = text.indexOf('\n', at + 1)) {
            String[] fields = text.substring(at + start.length(), text.indexOf('\n', at + 1))
                    .split("\t", -1);
            if (fields.length != width) {
                throw damaged();
            }
            for (int i = 0; i < width; i++) {
                if (fields[i].indexOf('%') >= 0) {
                    fields[i] =
                            fields[i].replace("%0A", "\n").replace("%09", "\t").replace("%25", "%");
                }
            }
            rows.add(fields);
        }
        return rows;
    }

    public List<String> values(String key) throws IOException {
        List<String> values = new ArrayList<>();
        for (String[] row : rows(key, 1)) {
            values.add(row[0]);
        }
        return values;
    }

    /** The field of a key that occurs once. */
    public String value(String key) throws IOException {
        List<String> values = values(key);
        if (values.size() != 1) {
            throw damaged();
        }
        return values.get(0);
    }

    /** The second field of each line, by the first. */
    public Map<String, String> pairs(String key) throws IOException {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String[] row : rows(key, 2)) {
            pairs.put(row[0], row[1]);
        }
        return pairs;
    }

    public boolean hasExtensions() {
        return text.contains("\n" + EXTENSION + "\t") || text.contains("\n" + JAVA_CALLS + "\t");
    }

    public CompileOptions options() throws IOException {
        Extensions extensions =
                new Extensions(pairs(EXTENSION), !values(JAVA_CALLS).isEmpty(), List.of());
        return new CompileOptions(
                Boolean.parseBoolean(value(STRICT)),
                values(UNOPTIMIZED).isEmpty(),
                pairs(STATIC_PARAMETER),
                values(PACKAGE),
                extensions);
    }
}
