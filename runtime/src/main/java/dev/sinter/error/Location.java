package dev.sinter.error;

import java.io.Serializable;

/**
 * A place in a stylesheet or a document.
 *
 * @param systemId the file's URI, or the empty string if it has none
 * @param line counted from 1, or 0 if the place is the file as a whole
 * @param column counted from 1, or 0 if the place is the line as a whole
 */
public record Location(String systemId, int line, int column) implements Serializable {
    /** Returns {@code file:line:column}, with the file's name alone and without the parts that are unknown. */
    @Override
    public String toString() {
        String file = systemId.isEmpty() ? "(unnamed)" : systemId.substring(systemId.lastIndexOf('/') + 1);
        if (line <= 0) {
            return file;
        }
        return column <= 0 ? file + ":" + line : file + ":" + line + ":" + column;
    }
}
