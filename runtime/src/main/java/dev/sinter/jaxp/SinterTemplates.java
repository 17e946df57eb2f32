package dev.sinter.jaxp;

import dev.sinter.Stylesheet;
import java.io.Serializable;
import java.util.Properties;
import java.util.TreeMap;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.URIResolver;
import org.jspecify.annotations.Nullable;

/**
 * A compiled stylesheet, with the settings that its factory had then. Serialized, it is a stored format: the name of
 * this class and the names and types of its components must stay.
 */
@SuppressWarnings("serial") // A resolver that is not serializable is left out.
record SinterTemplates(
        Stylesheet stylesheet,
        TreeMap<String, String> settings,
        @Nullable URIResolver resolver) implements Templates, Serializable {
    @Override
    public Transformer newTransformer() {
        return new SinterTransformer(stylesheet, new Settings(settings, resolver));
    }

    @Override
    public Properties getOutputProperties() {
        return OutputProperties.withDefaults(stylesheet.outputProperties());
    }

    private Object writeReplace() {
        return resolver == null || resolver instanceof Serializable
                ? this
                : new SinterTemplates(stylesheet, settings, null);
    }
}
