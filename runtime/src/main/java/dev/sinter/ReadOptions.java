package dev.sinter;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.Resources;
import java.util.function.Consumer;
import javax.xml.transform.URIResolver;
import org.jspecify.annotations.Nullable;

/**
 * How documents are found, and what may be read. Immutable. Protocols are listed as in JAXP's
 * {@code ACCESS_EXTERNAL_*} attributes: separated by commas, or {@code all}, or the empty string for none.
 */
public final class ReadOptions {
    private static final ReadOptions STANDARD = new ReadOptions(Resources.standard());

    private final Resources resources;

    private ReadOptions(Resources resources) {
        this.resources = resources;
    }

    /**
     * Returns the defaults: a stylesheet may read local files, a document may read a DTD from its own folder and below,
     * and nothing is read from the network.
     */
    public static ReadOptions standard() {
        return STANDARD;
    }

    /**
     * Returns options whose resolver is asked first for each document that a stylesheet names. If it is an
     * {@code EntityResolver} too, as a {@code CatalogResolver} is, it is also asked for DTDs and entities.
     */
    public ReadOptions withResolver(@Nullable URIResolver resolver) {
        return new ReadOptions(resources.withResolver(resolver));
    }

    /** Returns options that let a stylesheet read documents by these protocols. The default is {@code file}. */
    public ReadOptions withStylesheetAccess(String protocols) {
        return new ReadOptions(resources.withPolicy(
                new AccessPolicy(protocols, resources.policy().dtdProtocols())));
    }

    /** Returns options that let a document read DTDs and entities by these protocols, from any folder. */
    public ReadOptions withDtdAccess(String protocols) {
        return new ReadOptions(
                resources.withPolicy(new AccessPolicy(resources.policy().stylesheetProtocols(), protocols)));
    }

    /** Returns options that report warnings, such as a skipped DTD, here and not on the standard error stream. */
    public ReadOptions withWarnings(Consumer<SinterException> listener) {
        return new ReadOptions(resources.withWarnings(new Resources.Warnings() {
            @Override
            public void warning(SinterException warning) {
                listener.accept(warning);
            }
        }));
    }

    Resources resources() {
        return resources;
    }
}
