package dev.sinter.conformance;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file of expected or actual output. */
final class FileText {
    private static final Pattern DECLARED = Pattern.compile("<\\?xml\\s[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

    private FileText() {}

    /** Where the encoding is null, a byte order mark or an XML declaration gives it, or else it is UTF-8. */
    static String read(Path file, String encoding) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            return new String(bytes, encoding != null ? encoding : encodingOf(bytes));
        } catch (IOException e) {
            throw new Unjudgeable("cannot read " + file + ": " + e);
        }
    }

    private static String encodingOf(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00FE\u00FF") || start.startsWith("\u00FF\u00FE")) {
            return "UTF-16";
        }
        Matcher declared = DECLARED.matcher(start);
        return declared.lookingAt() ? declared.group(1) : "UTF-8";
    }
}
