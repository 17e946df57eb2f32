package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.xslt.SourceElement;
import org.jspecify.annotations.Nullable;

/** A declaration with its element, which one that no module holds lacks. */
record Parsed(Declaration declaration, @Nullable SourceElement element) {}
