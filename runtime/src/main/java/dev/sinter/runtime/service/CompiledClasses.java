package dev.sinter.runtime.service;

import java.util.Map;

/** What the compiler has made of a stylesheet. */
public interface CompiledClasses extends Packable {
    /** The class files, by their binary names. */
    Map<String, byte[]> classes();

    CompileOptions options();

    @Override
    default String name() {
        return CompilerService.NAME_IN_MEMORY;
    }
}
