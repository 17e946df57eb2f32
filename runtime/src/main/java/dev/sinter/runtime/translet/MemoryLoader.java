package dev.sinter.runtime.translet;

import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.input.PackedFiles;
import dev.sinter.runtime.service.Extensions;
import dev.sinter.runtime.service.Packable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Has the classes of one stylesheet, which fit this runtime. It defines each when it is first needed. */
public final class MemoryLoader extends ClassLoader {
    private final Map<String, byte[]> undefined;
    private final @Nullable PackedFiles files;
    private final @Nullable Packable origin;

    private volatile @Nullable Extensions extensions;

    /** The class files are given by their binary names. */
    public MemoryLoader(Map<String, byte[]> classes) {
        this(Program.class.getClassLoader(), classes, null, null);
    }

    /** The parent has the classes that are not given. */
    MemoryLoader(
            ClassLoader parent, Map<String, byte[]> classes, @Nullable PackedFiles files, @Nullable Packable origin) {
        super(parent);
        this.origin = origin;
        this.undefined = new HashMap<>(classes);
        this.files = files;
    }

    /** Null if the stylesheet knows its files by their own URIs. */
    public @Nullable PackedFiles files() {
        return files;
    }

    /** Null if the stylesheet cannot be serialized. */
    public @Nullable Packable origin() {
        return origin;
    }

    /** Looks at its own classes first, which spares a search of the class path for each. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = undefined.get(name);
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        // The bytes stay until this succeeds: it can overflow the stack of a deep run, and be tried again.
        Class<?> defined = findLoadedClass(name);
        if (defined == null) {
            defined = defineClass(name, bytes, 0, bytes.length);
        }
        undefined.remove(name);
        return defined;
    }

    /** Lets the stylesheet's classes link against Java code that the parent lacks. */
    void lookIn(Extensions others) {
        extensions = others;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        Extensions others = extensions;
        Class<?> found = others == null ? null : others.find(name);
        if (found == null) {
            throw new ClassNotFoundException(name);
        }
        return found;
    }
}
