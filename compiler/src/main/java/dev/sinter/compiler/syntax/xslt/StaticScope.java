package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.compiler.syntax.XPath;

/** The static variables that are declared before some place, and the means to evaluate an expression over them. */
public interface StaticScope {
    boolean isTrue(XPath expression);

    String textOf(ValueTemplate template);
}
