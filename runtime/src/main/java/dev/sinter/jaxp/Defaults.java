package dev.sinter.jaxp;

import dev.sinter.ReadOptions;
import java.util.Map;
import javax.xml.transform.URIResolver;
import org.jspecify.annotations.Nullable;

/** What a transformer takes over from its factory. */
record Defaults(
        ReadOptions options, @Nullable URIResolver resolver, Map<String, String> outputProperties, boolean isSecure) {}
