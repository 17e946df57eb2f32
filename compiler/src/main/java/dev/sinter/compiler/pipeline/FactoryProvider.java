package dev.sinter.compiler.pipeline;

import dev.sinter.jaxp.SinterTransformerFactory;
import javax.xml.transform.TransformerFactory;

/** Offers the runtime's factory on the module path, where a module can name only its own classes as providers. */
public final class FactoryProvider {
    private FactoryProvider() {}

    public static TransformerFactory provider() {
        return new SinterTransformerFactory();
    }
}
