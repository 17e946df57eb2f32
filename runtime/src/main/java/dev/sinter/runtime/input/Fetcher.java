package dev.sinter.runtime.input;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;

/** Reads the bytes at an absolute URI. The caller has asked the {@link AccessPolicy}. */
final class Fetcher {
    private Fetcher() {}

    static byte[] read(String uri) throws IOException {
        try (InputStream in = open(uri)) {
            return in.readAllBytes();
        }
    }

    static InputStream open(String uri) throws IOException {
        if (uri.startsWith("file:") && !namesHost(uri)) {
            File file = file(uri);
            if (!file.canRead() || file.isDirectory()) {
                throw new FileNotFoundException(
                        file.isDirectory() ? "it is a folder" : file.exists() ? "permission denied" : "no such file");
            }
            return new FileInputStream(file);
        }
        URI parsed = parse(uri);
        if (!parsed.isAbsolute()) {
            throw new IOException("it is relative, and its base URI cannot resolve it");
        }
        URLConnection connection = parsed.toURL().openConnection();
        // A cached jar would stay open, and stale.
        connection.setUseCaches(false);
        return connection.getInputStream();
    }

    /** Whether a {@code file:} URI is on another machine, by its authority or as a UNC path. */
    static boolean namesHost(String fileUri) {
        String path = fileUri.substring("file:".length());
        if (path.startsWith("//localhost/")) {
            path = path.substring("//localhost".length());
        } else if (path.startsWith("///")) {
            path = path.substring(2);
        }
        for (int i = 0, separators = 0; separators < 2; separators++) {
            if (path.startsWith("/", i) || path.startsWith("\\", i)) {
                i++;
            } else if (path.regionMatches(true, i, "%2F", 0, 3) || path.regionMatches(true, i, "%5C", 0, 3)) {
                i += 3;
            } else {
                return false;
            }
        }
        return true;
    }

    static File file(String fileUri) throws IOException {
        URI parsed = parse(fileUri);
        return new File(parsed.isOpaque() ? parsed.getSchemeSpecificPart() : parsed.getPath());
    }

    static String failure(String uri, IOException cause) {
        String reason = cause.getMessage() == null ? cause.toString() : cause.getMessage();
        return "cannot read " + (uri.isEmpty() ? "the input" : uri) + ": " + reason;
    }

    private static URI parse(String uri) throws IOException {
        try {
            return new URI(Uris.withoutFragment(uri));
        } catch (URISyntaxException malformed) {
            throw new IOException("it is not a valid URI", malformed);
        }
    }
}
