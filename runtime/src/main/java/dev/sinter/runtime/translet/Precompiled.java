package dev.sinter.runtime.translet;

import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds on the class path the classes of the very stylesheet that a caller asks to have compiled. */
public final class Precompiled {
    private Precompiled() {}

    /** Returns null if there are none, or only stale or damaged ones. */
    public static @Nullable Loadable find(FileCopy principal, Resources resources, CompileOptions options) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ClassLoader own = Program.class.getClassLoader();
        Loadable found = context == null ? null : find(context, principal, resources, options);
        return found != null || context == own ? found : find(own, principal, resources, options);
    }

    private static @Nullable Loadable find(
            ClassLoader classPath, FileCopy principal, Resources resources, CompileOptions options) {
        try {
            for (URL index : Collections.list(classPath.getResources(Layout.indexOf(principal.bytes())))) {
                for (String name : lines(index)) {
                    Translet translet = Translet.find(new ClassPathStore(classPath), name);
                    Originals originals = Originals.of(translet, principal, resources, options);
                    if (originals != null) {
                        return translet.loadAsItIs(originals);
                    }
                }
            }
            return null;
        } catch (IOException unusable) {
            resources.warn(Translet.unloadable("the precompiled classes", principal.uri(), unusable));
            return null;
        }
    }

    private static List<String> lines(URL index) throws IOException {
        URLConnection connection = index.openConnection();
        // A cached jar would stay open after its class loader has gone.
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            return List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .split("\n", -1));
        }
    }
}
