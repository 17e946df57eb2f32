package dev.sinter.runtime.cli;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.XmlChars;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * An error or a warning as the command line shows it:
 *
 * <pre>{@code
 * invoice.xsl:41:25: error XPST0017: no function strng#1; did you mean string#1?
 *    41 |   <xsl:value-of select="strng(@total)"/>
 *       |                         ^^^^^
 *   in template match="line", applied at invoice.xsl:12
 * }</pre>
 */
final class Diagnostic {
    /** Of a long line, so many characters are shown on each side of the column. */
    private static final int REACH = 90;

    private Diagnostic() {}

    static String format(String severity, SinterException error) {
        Location location = error.location();
        File file = location.systemId().isEmpty() ? null : Resources.localFile(location.systemId());
        String place = (file != null ? shortPath(file) : location.systemId().isEmpty() ? "-" : location.systemId())
                + (location.line() > 0 ? ":" + location.line() : "")
                + (location.line() > 0 && location.column() > 0 ? ":" + location.column() : "");
        String excerpt = file != null && file.isFile() && location.line() > 0 ? excerpt(file, location) : "";
        String trace = error.trace().stream().map(line -> "  " + line + "\n").collect(Collectors.joining());
        return place + ": " + severity + " " + error.getMessage() + "\n" + excerpt + trace;
    }

    private static String shortPath(File file) {
        String here = new File("").getAbsolutePath() + File.separator;
        return file.getPath().startsWith(here) ? file.getPath().substring(here.length()) : file.getPath();
    }

    private static String excerpt(File file, Location location) {
        int column = Math.max(0, location.column() - 1);
        int from = Math.max(0, column - REACH);
        String text = line(file, location.line(), from);
        if (text.isBlank()) {
            return "";
        }
        String margin = String.format(Locale.ROOT, "%5d | ", location.line());
        String shown = margin + text.stripTrailing() + "\n";
        if (location.column() == 0) {
            return shown;
        }
        int start = Math.min(column - from, text.length());
        int end = start + 1;
        boolean startsName = start < text.length()
                && (XmlChars.isNamePart(text.charAt(start)) || "<$".indexOf(text.charAt(start)) >= 0);
        while (startsName
                && end < text.length()
                && (XmlChars.isNamePart(text.charAt(end)) || text.charAt(end) == ':')) {
            end++;
        }
        return shown + " ".repeat(margin.length() - 2) + "| " + " ".repeat(text.codePointCount(0, start))
                + "^".repeat(end - start) + "\n";
    }

    /** Part of a line, or nothing if it cannot be shown. A document may be one huge line, so none is held whole. */
    private static String line(File file, int number, int from) {
        StringBuilder text = new StringBuilder();
        try (Reader reader = new BufferedReader(
                new InputStreamReader(Files.newInputStream(file.toPath()), StandardCharsets.UTF_8))) {
            int line = 1;
            int column = 0;
            for (int c = reader.read(), previous = 0;
                    c >= 0 && line <= number && text.length() < 2 * REACH;
                    previous = c, c = reader.read()) {
                if (c == 0) {
                    // The file is in UTF-16, or is not text.
                    return "";
                } else if (c == '\r' || c == '\n') {
                    line += previous == '\r' && c == '\n' ? 0 : 1;
                } else if (line == number && c != '\uFEFF' && column++ >= from) {
                    text.append(Character.isISOControl(c) ? ' ' : (char) c);
                }
            }
        } catch (IOException unreadable) {
            return "";
        }
        return text.toString();
    }
}
