package dev.sinter.runtime.service;

import dev.sinter.runtime.input.Resources;
import java.nio.file.Path;
import java.util.ServiceLoader;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/** The compiler, as the runtime sees it. The compiler's jar provides it to {@link ServiceLoader}. */
public interface CompilerService {
    /** Each stylesheet in memory has a class loader of its own, so all can have one name. */
    String NAME_IN_MEMORY = "sinter.Compiled";

    /**
     * Compiles a stylesheet to class files. Any number of threads may call
     * this at once.
     *
     * @param resources finds and reads the modules, and takes warnings
     * @param cache a folder in which to look for the classes first, and to keep them
     * @throws dev.sinter.error.SinterException for the first mistake, with the others as suppressed exceptions
     */
    CompiledClasses compile(Source source, Resources resources, CompileOptions options, @Nullable Path cache);

    /** The compiler, if it is there. */
    static @Nullable CompilerService find() {
        return ServiceLoader.load(CompilerService.class, CompilerService.class.getClassLoader())
                .findFirst()
                .orElse(null);
    }
}
