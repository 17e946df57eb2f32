package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Item;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code fn:resolve-uri}, by RFC 3986, 5.2. {@link URI#resolve} follows an older RFC, and respells what it is given. */
public final class UriResolution {
    private static final Pattern PARTS =
            Pattern.compile("([^:/?#]+:)?(//[^/?#]*)?([^?#]*)(\\?[^#]*)?(#.*)?", Pattern.DOTALL);

    /** Each part has its delimiter, and is empty if it is absent. */
    private record Reference(String scheme, String authority, String path, String query, String fragment) {}

    private UriResolution() {}

    @Function("fn:resolve-uri($relative as xs:string?) as xs:anyURI?")
    public static @Nullable String resolveUri(StaticContext context, @Nullable Item relative) {
        if (relative != null
                && context.baseUri().isEmpty()
                && parse(relative.string()).scheme.isEmpty()) {
            throw new Fault("FONS0005", "there is no base URI to resolve " + relative.string() + " against");
        }
        return resolveUri(relative, context.baseUri());
    }

    @Function("fn:resolve-uri($relative as xs:string?, $base as xs:string) as xs:anyURI?")
    public static @Nullable String resolveUri(@Nullable Item relative, String baseUri) {
        if (relative == null) {
            return null;
        }
        Reference own = parse(relative.string());
        if (!own.scheme.isEmpty()) {
            return relative.string();
        }
        Reference base = parse(baseUri);
        boolean isHierarchic = !base.authority.isEmpty() || base.path.startsWith("/") || base.scheme.equals("jar:");
        if (base.scheme.isEmpty() || !isHierarchic || !base.fragment.isEmpty()) {
            throw new Fault("FORG0002", "'" + baseUri + "' cannot be a base URI");
        }
        if (!own.authority.isEmpty()) {
            return base.scheme + own.authority + withoutDots(own.path) + own.query + own.fragment;
        } else if (own.path.isEmpty()) {
            return base.scheme
                    + base.authority
                    + base.path
                    + (own.query.isEmpty() ? base.query : own.query)
                    + own.fragment;
        }
        String folder = base.path.isEmpty() ? "/" : base.path.substring(0, base.path.lastIndexOf('/') + 1);
        String path = withoutDots(own.path.startsWith("/") ? own.path : folder + own.path);
        return base.scheme + base.authority + path + own.query + own.fragment;
    }

    private static Reference parse(String text) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches() || !isValid(text)) {
            throw new Fault("FORG0002", "'" + text + "' is not a URI");
        }
        IntFunction<String> part = group -> Objects.requireNonNullElse(parts.group(group), "");
        return new Reference(part.apply(1), part.apply(2), part.apply(3), part.apply(4), part.apply(5));
    }

    private static boolean isValid(String text) {
        try {
            new URI(UriFunctions.iriToUri(text));
            return true;
        } catch (URISyntaxException malformed) {
            return false;
        }
    }

    private static String withoutDots(String path) {
        List<String> kept = new ArrayList<>();
        String[] segments = path.split("/", -1);
        for (int i = 0; i < segments.length; i++) {
            boolean isDots = segments[i].equals(".") || segments[i].equals("..");
            if (segments[i].equals("..") && kept.size() > 1) {
                kept.remove(kept.size() - 1);
            }
            if (!isDots || i == segments.length - 1) {
                kept.add(isDots ? "" : segments[i]);
            }
        }
        return String.join("/", kept);
    }
}
