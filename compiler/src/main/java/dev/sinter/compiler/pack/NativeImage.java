package dev.sinter.compiler.pack;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.stream.Collectors;

/** The metadata that GraalVM's {@code native-image} needs for one translet. That for its resources is in the runtime's jar. */
public final class NativeImage {
    private NativeImage() {}

    public static String path(String name) {
        return "META-INF/native-image/dev.sinter/" + name + "/reflect-config.json";
    }

    /** The runtime finds the classes by name, and calls a method by reflection when it moves to a larger stack. */
    public static byte[] metadata(Collection<String> classNames) {
        return classNames.stream()
                .sorted()
                .map(name ->
                        "  {\"name\": \"" + name + "\", \"allPublicConstructors\": true, \"allPublicMethods\": true}")
                .collect(Collectors.joining(",\n", "[\n", "\n]\n"))
                .getBytes(StandardCharsets.UTF_8);
    }
}
