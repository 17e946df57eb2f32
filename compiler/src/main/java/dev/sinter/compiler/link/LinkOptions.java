package dev.sinter.compiler.link;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;

/**
 * What a caller decides about linking.
 *
 * @param strict whether to behave as XSLT 3.0 says even if the principal module is written for 1.0
 * @param packages library packages, which say themselves what their names and versions are
 */
public record LinkOptions(
        boolean strict, Map<Name, Sequence> staticParameters, List<Source> packages, ExtensionLibrary extensions) {
    public static LinkOptions of(boolean strict) {
        return new LinkOptions(strict, Map.of(), List.of(), ExtensionLibrary.NONE);
    }

    public LinkOptions withStaticParameters(Map<Name, Sequence> values) {
        return new LinkOptions(strict, Map.copyOf(values), packages, extensions);
    }

    public LinkOptions withPackages(List<Source> sources) {
        return new LinkOptions(strict, staticParameters, List.copyOf(sources), extensions);
    }

    public LinkOptions withExtensions(ExtensionLibrary library) {
        return new LinkOptions(strict, staticParameters, packages, library);
    }
}
