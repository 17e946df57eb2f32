package dev.sinter.jaxp;

import dev.sinter.Stylesheet;
import java.util.Properties;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;

/** A compiled stylesheet, with the settings that its factory had then. */
record SinterTemplates(Stylesheet stylesheet, Defaults defaults) implements Templates {
    @Override
    public Transformer newTransformer() {
        return new SinterTransformer(stylesheet, defaults);
    }

    @Override
    public Properties getOutputProperties() {
        return OutputProperties.withDefaults(stylesheet.outputProperties());
    }
}
