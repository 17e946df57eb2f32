package dev.sinter;

import dev.sinter.runtime.service.Packable;
import dev.sinter.runtime.translet.ClassPathStore;
import dev.sinter.runtime.translet.Loadable;
import dev.sinter.runtime.translet.MemoryStore;
import dev.sinter.runtime.translet.Store;
import dev.sinter.runtime.translet.Translet;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of a {@link Stylesheet}. It is a stored format: the name of this class and the names and types of
 * its components must stay.
 *
 * @param entryClass that of a translet on the class path, which the stream finds as it finds any class; or null
 * @param jar otherwise, a translet jar
 * @param outputProperties so that no getter needs the classes
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares two of these.
record SerialStylesheet(
        String name, @Nullable Class<?> entryClass, byte @Nullable [] jar, TreeMap<String, String> outputProperties)
        implements Serializable {
    static SerialStylesheet of(
            @Nullable Packable origin, @Nullable ClassLoader classPath, Map<String, String> outputProperties)
            throws NotSerializableException {
        if (origin == null) {
            throw new NotSerializableException("the stylesheet has not kept its sources");
        }
        TreeMap<String, String> properties = new TreeMap<>(outputProperties);
        try {
            return classPath != null
                    ? new SerialStylesheet(
                            origin.name(), Class.forName(origin.name(), false, classPath), null, properties)
                    : new SerialStylesheet(origin.name(), null, MemoryStore.jarOf(origin.entries()), properties);
        } catch (IOException | ClassNotFoundException failure) {
            NotSerializableException refusal =
                    new NotSerializableException("cannot serialize the stylesheet: " + failure.getMessage());
            refusal.initCause(failure);
            throw refusal;
        }
    }

    Loadable load() {
        try {
            Store store = entryClass != null
                    ? new ClassPathStore(entryClass.getClassLoader())
                    : new MemoryStore(Objects.requireNonNull(jar));
            return Translet.find(store, name).load();
        } catch (IOException failure) {
            throw Translet.unloadable("the serialized stylesheet", "", failure);
        }
    }

    private Object readResolve() {
        return new Stylesheet(this);
    }
}
