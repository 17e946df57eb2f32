package dev.sinter.runtime.output;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The file of a result. It is touched only when the result is whole; until then, a large one goes to a draft beside it. */
final class ResultFile extends OutputStream {
    private static final int MOST_IN_MEMORY = 1 << 20;

    private final File file;
    private final ByteArrayOutputStream start = new ByteArrayOutputStream();

    /** No draft can be made in a folder that is read-only, though the file itself may be writable. */
    private final boolean isWrittenInPlace;

    private @Nullable OutputFile draft;

    ResultFile(File file) {
        File folder = file.getAbsoluteFile().getParentFile();
        this.file = file;
        this.isWrittenInPlace = folder != null && file.exists() && !folder.canWrite();
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (draft == null && (isWrittenInPlace || length < MOST_IN_MEMORY - start.size())) {
            start.write(bytes, from, length);
        } else {
            draft().stream().write(bytes, from, length);
        }
    }

    private OutputFile draft() throws IOException {
        if (draft == null) {
            draft = OutputFile.open(file.toPath(), false);
            start.writeTo(draft.stream());
        }
        return draft;
    }

    void commit() throws IOException {
        if (isWrittenInPlace) {
            try (OutputStream stream = new FileOutputStream(file)) {
                start.writeTo(stream);
            }
        } else {
            try (OutputFile whole = draft()) {
                whole.commit();
            }
        }
    }

    /** Removes the draft, if that is still there. */
    @Override
    public void close() throws IOException {
        if (draft != null) {
            draft.close();
        }
    }
}
