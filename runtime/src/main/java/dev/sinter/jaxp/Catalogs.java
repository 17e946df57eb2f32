package dev.sinter.jaxp;

import dev.sinter.runtime.input.Resources;
import java.io.IOException;
import java.util.Map;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.catalog.CatalogResolver;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerException;
import javax.xml.transform.URIResolver;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Asks a caller's resolver, and then the catalogs that JAXP's {@code javax.xml.catalog.*} settings name. */
final class Catalogs implements URIResolver, EntityResolver {
    static final String PREFIX = "javax.xml.catalog.";
    static final String FILES = PREFIX + "files";

    private final @Nullable URIResolver first;
    private final String files;
    private final Map<String, String> settings;

    /** Made on first use. The JDK's cannot be shared between threads, so each run has its own. */
    private @Nullable CatalogResolver catalogs;

    private Catalogs(@Nullable URIResolver first, String files, Map<String, String> settings) {
        this.first = first;
        this.files = files;
        this.settings = settings;
    }

    static URIResolver behind(@Nullable URIResolver first, String files, Map<String, String> settings) {
        return new Catalogs(first, files, settings);
    }

    private CatalogResolver catalogs() {
        if (catalogs == null) {
            CatalogFeatures.Builder features = CatalogFeatures.builder().with(CatalogFeatures.Feature.FILES, files);
            for (CatalogFeatures.Feature feature : CatalogFeatures.Feature.values()) {
                String value = settings.get(feature.getPropertyName());
                if (value != null) {
                    features.with(feature, value);
                }
            }
            catalogs = CatalogManager.catalogResolver(features.build());
        }
        return catalogs;
    }

    @Override
    public @Nullable Source resolve(String href, @Nullable String base) throws TransformerException {
        Source supplied = first == null ? null : first.resolve(href, base);
        if (supplied != null) {
            return supplied;
        }
        try {
            // For what it does not list, the JDK answers with the reference itself, which the access policy must judge.
            Source listed = catalogs().resolve(href, base);
            String plain =
                    Resources.absolute(href.replaceFirst("#.*", ""), base == null ? Resources.uriOf("./") : base);
            return listed == null || Resources.uriOf(listed).equals(plain) ? null : listed;
        } catch (CatalogException | IllegalArgumentException failure) {
            throw new TransformerException(failure.getMessage(), failure);
        }
    }

    @Override
    public @Nullable InputSource resolveEntity(@Nullable String publicId, String systemId)
            throws SAXException, IOException {
        InputSource supplied = first instanceof EntityResolver own ? own.resolveEntity(publicId, systemId) : null;
        try {
            return supplied != null ? supplied : catalogs().resolveEntity(publicId, systemId);
        } catch (CatalogException | IllegalArgumentException failure) {
            throw new SAXException(failure.getMessage(), failure);
        }
    }
}
