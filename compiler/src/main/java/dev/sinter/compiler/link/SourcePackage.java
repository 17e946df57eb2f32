package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.xslt.Compilation;
import dev.sinter.compiler.syntax.xslt.SourceElement;
import java.util.List;

/**
 * A package whose modules have been read. One that is used twice is read twice, since each user may override it in its
 * own way.
 *
 * @param root the outermost element of its principal module
 * @param elements its declarations, the overriding ones too: by rising precedence, and within one in declaration order
 */
record SourcePackage(
        SourceElement root,
        Compilation compilation,
        StaticVariables statics,
        List<Ranked<SourceElement>> elements,
        List<Use> uses) {
    /** An {@code xsl:use-package}, and the children of its {@code xsl:override}s. */
    record Use(SourceElement element, SourcePackage used, List<SourceElement> overrides) {}
}
