package dev.sinter.jaxp;

import dev.sinter.runtime.input.AccessPolicy;
import java.io.IOException;
import java.util.Map;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.catalog.CatalogResolver;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerException;
import javax.xml.transform.URIResolver;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Asks a caller's resolver, and then the catalogs that JAXP's {@code javax.xml.catalog.*} settings name. Told to continue
 * after a miss, the JDK answers with the reference itself, which would pass for a listed file and escape the access
 * policy. So it is told to ignore a miss instead, and its empty answer is taken for none.
 */
final class Catalogs implements URIResolver, EntityResolver {
    static final String PREFIX = "javax.xml.catalog.";
    static final String FILES = PREFIX + "files";

    private final @Nullable URIResolver first;
    private final String files;
    private final Map<String, String> settings;

    /** Made on first use. The JDK's cannot be shared between threads, so each run has its own. */
    private @Nullable CatalogResolver catalogs;

    private boolean continues;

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
            continues = features.build().get(CatalogFeatures.Feature.RESOLVE).equals("continue");
            if (continues) {
                features.with(CatalogFeatures.Feature.RESOLVE, "ignore");
            }
            catalogs = CatalogManager.catalogResolver(features.build());
        }
        return catalogs;
    }

    private boolean isMiss(@Nullable InputSource answer) {
        return answer == null || (continues && answer.getCharacterStream() != null);
    }

    @Override
    public @Nullable Source resolve(String href, @Nullable String base) throws TransformerException {
        Source supplied = first == null ? null : first.resolve(href, base);
        if (supplied != null) {
            return supplied;
        }
        if (AccessPolicy.climbs(href)) {
            return null;
        }
        try {
            Source listed = catalogs().resolve(href, base);
            return isMiss(SAXSource.sourceToInputSource(listed)) ? null : listed;
        } catch (CatalogException | IllegalArgumentException failure) {
            throw new TransformerException(failure.getMessage(), failure);
        }
    }

    @Override
    public @Nullable InputSource resolveEntity(@Nullable String publicId, String systemId)
            throws SAXException, IOException {
        InputSource supplied = first instanceof EntityResolver own ? own.resolveEntity(publicId, systemId) : null;
        if (supplied != null) {
            return supplied;
        }
        try {
            InputSource listed = catalogs().resolveEntity(publicId, systemId);
            return isMiss(listed) ? null : listed;
        } catch (CatalogException | IllegalArgumentException failure) {
            throw new SAXException(failure.getMessage(), failure);
        }
    }
}
