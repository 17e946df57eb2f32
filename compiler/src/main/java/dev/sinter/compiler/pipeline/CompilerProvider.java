package dev.sinter.compiler.pipeline;

import dev.sinter.Stylesheet;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompilerService;
import javax.xml.transform.Source;

/** The compiler that JAXP finds as a service. */
public final class CompilerProvider implements CompilerService {
    @Override
    public Stylesheet compile(Source source, Resources resources, boolean strict) {
        return Phases.load(Phases.link(source, resources, strict));
    }
}
