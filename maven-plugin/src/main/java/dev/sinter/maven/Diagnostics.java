package dev.sinter.maven;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** Writes errors in the form that Maven gives to javac's, which IDEs turn into links. */
final class Diagnostics {
    private Diagnostics() {}

    /** A line for the error, and one for each that was found with it. */
    static List<String> lines(SinterException error) {
        Location location = error.location();
        String uri = location.systemId();
        String file = uri.startsWith("file:") ? URI.create(uri).getPath() : uri;
        String place = location.line() > 0 ? "[" + location.line() + "," + location.column() + "]" : "";
        List<String> lines = new ArrayList<>(List.of(file + ":" + place + " " + error.getMessage()));
        for (Throwable other : error.getSuppressed()) {
            if (other instanceof SinterException further) {
                lines.addAll(lines(further));
            }
        }
        return lines;
    }
}
