package dev.sinter.compiler.pipeline;

import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.CompiledClasses;
import dev.sinter.runtime.service.CompilerService;
import java.nio.file.Path;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/** The compiler that the runtime finds as a service. */
public final class CompilerProvider implements CompilerService {
    @Override
    public CompiledClasses compile(Source source, Resources resources, CompileOptions options, @Nullable Path cache) {
        return Compiled.of(source, resources, options, cache);
    }
}
