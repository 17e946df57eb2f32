package dev.sinter.compiler.pack;

import dev.sinter.runtime.exec.Program;
import java.util.HashMap;
import java.util.Map;

/** Defines each class of one stylesheet when it is first needed, and then lets go of its bytes. */
public final class MemoryLoader extends ClassLoader {
    private final Map<String, byte[]> undefined;

    /** The class files are given by their binary names. */
    public MemoryLoader(Map<String, byte[]> classes) {
        super(Program.class.getClassLoader());
        this.undefined = new HashMap<>(classes);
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
}
