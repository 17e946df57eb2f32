package dev.sinter.runtime.translet;

import dev.sinter.runtime.input.PackedFiles;
import dev.sinter.runtime.input.Resources;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/** The packed files of a translet, read from where it is kept. */
public final class StoredFiles implements PackedFiles {
    /** Finds a file by its digest. */
    public interface Contents {
        byte @Nullable [] read(String digest) throws IOException;
    }

    private final Map<String, String> digests;
    private final Map<String, String> aliases;
    private final Contents contents;

    public StoredFiles(Map<String, String> digests, Map<String, String> aliases, Contents contents) {
        this.digests = digests;
        this.aliases = aliases;
        this.contents = contents;
    }

    @Override
    public String unpacked(String uri) {
        return uri;
    }

    @Override
    public String target(String uri) {
        return aliases.getOrDefault(uri, uri);
    }

    @Override
    public byte[] read(String uri) throws IOException {
        String digest = digests.get(uri);
        if (digest == null) {
            throw new FileNotFoundException(
                    "it was not packed with the stylesheet; name it in --resource, or in the Maven plugin's resources");
        }
        byte[] bytes = contents.read(digest);
        if (bytes == null) {
            throw new IOException("the translet is damaged: it lacks " + Layout.FILES + digest);
        }
        return bytes;
    }

    @Override
    public Collection<String> uris() {
        return digests.keySet();
    }

    /** A source for a file. */
    public Source source(String uri) throws IOException {
        return new StreamSource(new ByteArrayInputStream(read(uri)), uri);
    }

    /** What a compilation from these files reads by. Its warnings were given when they were packed. */
    public Resources resources() {
        return Resources.standard().withPacked(this).withWarnings(warning -> {});
    }
}
