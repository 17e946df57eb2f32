package dev.sinter.runtime.service;

import dev.sinter.Stylesheet;
import dev.sinter.runtime.input.Resources;
import javax.xml.transform.Source;

/** The compiler, as JAXP sees it. The compiler's jar provides it to {@link java.util.ServiceLoader}. */
public interface CompilerService {
    /**
     * Compiles a stylesheet in memory. Any number of threads may call this at once.
     *
     * @param resources finds and reads the modules, and takes warnings
     * @param strict whether a 1.0 stylesheet gets pure XSLT 3.0 behaviour
     * @throws dev.sinter.error.SinterException for the first mistake, with the others as suppressed exceptions
     */
    Stylesheet compile(Source source, Resources resources, boolean strict);
}
