package dev.sinter.runtime.translet;

import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.service.CompiledClasses;
import dev.sinter.runtime.service.CompilerService;
import dev.sinter.runtime.service.Extensions;
import java.util.Map;

/** A stylesheet's classes, under the name that they were compiled with. */
public record Loadable(MemoryLoader loader, String name) {
    public static Loadable inMemory(Map<String, byte[]> classes) {
        return new Loadable(new MemoryLoader(classes), CompilerService.NAME_IN_MEMORY);
    }

    public static Loadable inMemory(CompiledClasses compiled) {
        return new Loadable(
                        new MemoryLoader(Program.class.getClassLoader(), compiled.classes(), null, compiled),
                        compiled.name())
                .calling(compiled.options().extensions());
    }

    /** Lets the classes find the Java code that they call: with the loaders that these have, or with this thread's. */
    Loadable calling(Extensions extensions) {
        if (!extensions.isEmpty()) {
            loader.lookIn(extensions.withContextLoader());
        }
        return this;
    }
}
