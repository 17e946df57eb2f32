package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Gathers a result that is added to the end of a file once it is whole. */
public final class AppendedFile extends ByteArrayOutputStream {
    private final Path file;

    public AppendedFile(File file) {
        this.file = file.toPath().toAbsolutePath();
    }

    public void commit() {
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, toByteArray(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException failure) {
            throw new Fault(Fault.UNWRITABLE, "cannot append to " + file + ": " + failure, failure);
        }
    }
}
