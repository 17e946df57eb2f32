package dev.sinter.runtime.input;

import javax.xml.transform.Source;
import javax.xml.transform.URIResolver;
import org.jspecify.annotations.Nullable;

/**
 * A resolver that supplies nothing, but says where things are, DTDs and entities among them. What it names is still read under
 * the access policy.
 */
public interface Finder extends URIResolver {
    /** Where to read what is at an absolute URI, which may be that URI. */
    String locate(@Nullable String publicId, String uri);

    /** What to tell the user of a URI that the access policy refuses. */
    String refusal(String uri);

    /** Whether a document's external DTD is read at all. */
    boolean readsDtd();

    /** What to parse in place of a document or a module, which may be that source. */
    Source expand(Source source);

    @Override
    default @Nullable Source resolve(String reference, String baseUri) {
        return null;
    }
}
