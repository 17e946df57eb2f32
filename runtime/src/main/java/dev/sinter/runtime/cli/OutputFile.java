package dev.sinter.runtime.cli;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that takes its new content all at once, or not at all. A device, a pipe or a link to nothing has no content
 * to lose, and is written directly. */
public final class OutputFile implements Closeable {
    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream stream;

    private OutputFile(Path target, @Nullable Path draft, OutputStream stream) {
        this.target = target;
        this.draft = draft;
        this.stream = stream;
    }

    public static OutputFile open(Path path) throws IOException {
        boolean exists = Files.exists(path);
        if (exists ? !Files.isRegularFile(path) : Files.isSymbolicLink(path)) {
            return new OutputFile(path, null, Files.newOutputStream(path));
        }
        try {
            if (exists && !Files.isWritable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            // A link stays a link: the file that it points at is replaced.
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            Path folder = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path draft = newDraft(folder);
            OutputStream stream = new FileOutputStream(draft.toFile());
            draft.toFile().deleteOnExit();
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            return new OutputFile(target, draft, stream);
        } catch (FileSystemException failure) {
            String reason =
                    failure instanceof AccessDeniedException ? "Permission denied" : "its folder cannot be made";
            throw new IOException(path + ": " + Objects.requireNonNullElse(failure.getReason(), reason), failure);
        }
    }

    /** A process id, a random name or a channel would each take longer to load than a small run takes. */
    private static Path newDraft(Path folder) throws IOException {
        while (true) {
            try {
                Path draft = folder.resolve(".sinter-" + System.nanoTime());
                if (draft.toFile().createNewFile()) {
                    return draft;
                }
            } catch (IOException failure) {
                throw new FileSystemException(folder.toString(), null, failure.getMessage());
            }
        }
    }

    public OutputStream stream() {
        return stream;
    }

    public void commit() throws IOException {
        stream.close();
        if (draft != null) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
