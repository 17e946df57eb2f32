package dev.sinter.runtime.output;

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
    /** Starts the name of a draft, which only a killed process leaves behind. */
    public static final String DRAFT = ".sinter-";

    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream stream;

    private OutputFile(Path target, @Nullable Path draft, OutputStream stream) {
        this.target = target;
        this.draft = draft;
        this.stream = stream;
    }

    /** For a short process, whose draft goes even if it is interrupted. */
    public static OutputFile open(Path path) throws IOException {
        return open(path, true);
    }

    /** The JVM keeps the name of each file to delete until it exits, which a server cannot afford. */
    public static OutputFile open(Path path, boolean deletesOnExit) throws IOException {
        if (isDirect(path)) {
            return new OutputFile(path, null, new FileOutputStream(path.toFile(), true));
        }
        boolean exists = Files.exists(path);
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
            if (deletesOnExit) {
                draft.toFile().deleteOnExit();
            }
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

    /** A name for an open stream may lead to a file, which the shell has opened and may be adding to. */
    public static boolean isDirect(Path path) {
        boolean isStream =
                path.startsWith("/dev/stdout") || path.startsWith("/dev/stderr") || path.startsWith("/dev/fd");
        return isStream || (Files.exists(path) ? !Files.isRegularFile(path) : Files.isSymbolicLink(path));
    }

    /** A process id, a random name or a channel would each take longer to load than a small run takes. */
    private static Path newDraft(Path folder) throws IOException {
        while (true) {
            try {
                Path draft = folder.resolve(DRAFT + System.nanoTime());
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

    public boolean isEmpty() {
        return draft != null && draft.toFile().length() == 0;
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
