package dev.sinter.runtime.translet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Tells this runtime from every other. Generated classes link against its internals, so they fit only this one. */
public final class RuntimeBuild {
    /** The build writes it. */
    public static final String RESOURCE = "dev/sinter/runtime/translet/build.txt";

    /** The version, a plus sign, and a digest of the runtime's sources. */
    public static final String ID = read();

    private RuntimeBuild() {}

    private static String read() {
        try (InputStream in = RuntimeBuild.class.getResourceAsStream("/" + RESOURCE)) {
            return in == null ? "unpackaged" : new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
