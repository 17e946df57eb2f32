package dev.sinter.runtime.input;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What may be read and written. By default a stylesheet is trusted with local files, a source document only with its own folder,
 * and nobody with the network. Protocols are listed as in JAXP's {@code ACCESS_EXTERNAL_*} attributes: separated by
 * commas, or {@code all}. An entry of a jar has the protocol of the jar.
 *
 * @param stylesheetProtocols for the modules and documents that a stylesheet names
 * @param dtdProtocols for DTDs and entities; null for the default, which depends on who names them
 */
public record AccessPolicy(
        String stylesheetProtocols, @Nullable String dtdProtocols) {
    public static final AccessPolicy STANDARD = new AccessPolicy("file", null);

    /** Secure processing: nothing is read but what the caller or a resolver supplies. */
    public static final AccessPolicy SECURE = new AccessPolicy("", "");

    /** For the command line, whose user has chosen the documents. */
    public static final AccessPolicy ANY_LOCAL_DTD = new AccessPolicy("file", "file");

    /** Those of files, of the jars within a Spring Boot jar, and of a {@code jlink} image. */
    private static final List<String> LOCAL_SCHEMES = List.of("file", "nested", "jrt");

    public boolean letsStylesheetRead(String uri) {
        return lists(stylesheetProtocols, uri);
    }

    /** Why a stylesheet may not read this, or null if it may. */
    @Nullable
    String refusalOfResource(String uri) {
        return lists(stylesheetProtocols, uri) ? null : refusal(uri, "ACCESS_EXTERNAL_STYLESHEET");
    }

    /** Why the system identifier of a caller's or a resolver's source may not be opened, or null if it may. */
    @Nullable
    String refusalOfSource(String uri) {
        return lists("file", uri) ? null : refusalOfResource(uri);
    }

    /** Why a document or a stylesheet module may not read a DTD or an entity, or null if it may. */
    @Nullable
    String refusalOfEntity(String uri, String documentUri, boolean isModule) {
        boolean allowed = dtdProtocols != null
                ? lists(dtdProtocols, uri)
                : lists("file", uri) && (isModule || isBeside(uri, documentUri));
        return allowed ? null : refusal(uri, "ACCESS_EXTERNAL_DTD");
    }

    /** Why a stylesheet may not write a secondary result to a file, or null if it may. */
    public static @Nullable String refusalOfResult(String uri, String baseOutputUri) {
        if (uri.startsWith("file:") && !Fetcher.namesHost(uri) && isBeside(uri, baseOutputUri)) {
            return null;
        }
        return "writing " + uri + " is not allowed, as "
                + (baseOutputUri.isEmpty()
                        ? "there is no base output URI; to allow it, give the result a system id"
                        : "it is not in the folder of " + baseOutputUri + " or below; to allow it, use --allow-write")
                + ", or set a ResultResolver";
    }

    /** Whether a URI steps up a folder, and so could lead a catalog that rewrites its start to any file. */
    public static boolean climbs(String uri) {
        return uri.toLowerCase(Locale.ROOT).replace("%2e", ".").contains("..");
    }

    private static String refusal(String uri, String setting) {
        return "reading " + uri + " is not allowed; to allow it, add '" + protocol(uri) + "' to the JAXP attribute "
                + setting;
    }

    private static boolean lists(String protocols, String uri) {
        String protocol = protocol(uri);
        for (String entry : protocols.split(",", -1)) {
            String listed = entry.strip().toLowerCase(Locale.ROOT);
            if (listed.equals("all")
                    || listed.equals(protocol)
                    || (uri.startsWith("jar:") && listed.equals("jar:" + protocol))) {
                return true;
            }
        }
        return false;
    }

    /** A {@code file:} URI with a host is on the network, which only {@code all} opens. */
    private static String protocol(String uri) {
        String inner = uri.startsWith("jar:") ? uri.substring("jar:".length()) : uri;
        if (!Uris.hasScheme(inner)) {
            return "file";
        }
        String scheme = inner.substring(0, inner.indexOf(':')).toLowerCase(Locale.ROOT);
        if (!LOCAL_SCHEMES.contains(scheme)) {
            return scheme;
        }
        return Fetcher.namesHost("file" + inner.substring(scheme.length())) ? "all" : "file";
    }

    /** Whether a resource is in a document's folder or below, after following links. */
    private static boolean isBeside(String uri, String documentUri) {
        if (uri.startsWith("jar:")) {
            String folder = documentUri.substring(0, documentUri.lastIndexOf('/') + 1);
            return folder.contains("!/") && uri.startsWith(folder) && !uri.contains("..");
        }
        if (!uri.startsWith("file:") || !documentUri.startsWith("file:") || Fetcher.namesHost(documentUri)) {
            return false;
        }
        try {
            File folder = Fetcher.file(Uris.resolve(".", documentUri)).getCanonicalFile();
            return Fetcher.file(uri).getCanonicalFile().toPath().startsWith(folder.toPath());
        } catch (IOException | IllegalArgumentException unusable) {
            return false;
        }
    }
}
