package dev.sinter.compiler.pack;

import dev.sinter.runtime.translet.Descriptor;
import dev.sinter.runtime.translet.Layout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** The lists by which JAXP finds a translet from the text of its principal module. */
public final class Index {
    private Index() {}

    /** The entries that list these stylesheets of a store. */
    public static SortedMap<String, byte[]> of(Collection<String> names, EntryReader entries) throws IOException {
        SortedMap<String, String> lists = new TreeMap<>();
        for (String name : new TreeSet<>(names)) {
            Descriptor descriptor = Descriptor.parse(entries.read(Layout.STYLESHEETS + name));
            String digest = descriptor.pairs(Descriptor.FILE).get(descriptor.value(Descriptor.PRINCIPAL));
            lists.merge(Layout.indexOf(entries.read(Layout.FILES + digest)), name + "\n", String::concat);
        }
        SortedMap<String, byte[]> index = new TreeMap<>();
        lists.forEach((path, list) -> index.put(path, list.getBytes(StandardCharsets.UTF_8)));
        return index;
    }

    /** Reads an entry that must be there. */
    public interface EntryReader {
        byte[] read(String path) throws IOException;
    }
}
