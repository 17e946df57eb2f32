package dev.sinter.compiler.pack;

import dev.sinter.Document;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.RecordedEvents;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.input.Witness;
import dev.sinter.runtime.translet.Descriptor;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** Keeps a copy of all that a compilation reads. */
public final class Recording implements Witness {
    /** The target is null if the reference led nowhere. */
    record Request(
            String reference, String baseUri, @Nullable String target) {}

    private final Resources resources;

    private final FileCopy principal;
    private final Map<String, FileCopy> files = new LinkedHashMap<>();
    private final Set<Request> requests = new LinkedHashSet<>();
    private final Map<String, String> entities = new LinkedHashMap<>();
    private boolean isWhole = true;
    private boolean isAllText = true;

    public Recording(FileCopy principal, Resources resources) {
        this.resources = resources;

        this.principal = principal;
        files.put(principal.uri(), principal);
    }

    /** A copy of any kind of source. A tree can be copied only by serializing it, which changes its line numbers. */
    public static FileCopy copy(Source source, Resources resources) {
        FileCopy text = FileCopy.of(source, resources);
        return text != null ? text : serialized(source);
    }

    private static FileCopy serialized(Source source) {
        return new FileCopy(
                Resources.uriOf(source), Document.parse(source).toString().getBytes(StandardCharsets.UTF_8));
    }

    /** What the compilation must read by. */
    public Resources resources() {
        return resources.withWitness(this);
    }

    @Override
    public Source resolved(String reference, String baseUri, Source source) {
        FileCopy file;
        try {
            file = FileCopy.of(source, resources);
        } catch (SinterException unreadable) {
            missed(reference, baseUri);
            if (isOpen(source)) {
                throw unreadable;
            }
            // Whoever reads it will fail in the same way, with the error code of its own construct.
            return source;
        }
        Source again = file == null ? RecordedEvents.of(source, resources) : file.replacing(source);
        isAllText &= file != null;
        keep(file == null ? serialized(again) : file);
        requests.add(new Request(reference, baseUri, Resources.uriOf(again)));
        return again;
    }

    private static boolean isOpen(Source source) {
        InputSource input = SAXSource.sourceToInputSource(source);
        return input != null && (input.getByteStream() != null || input.getCharacterStream() != null);
    }

    @Override
    public void missed(String reference, String baseUri) {
        requests.add(new Request(reference, baseUri, null));
    }

    @Override
    public void entity(String uri, FileCopy entity) {
        keep(entity);
        entities.put(uri, entity.uri());
    }

    private void keep(FileCopy file) {
        FileCopy earlier = files.putIfAbsent(file.uri(), file);
        isWhole &= earlier == null || Arrays.equals(earlier.bytes(), file.bytes());
    }

    /** Whether each URI stood for one content. */
    public boolean isWhole() {
        return isWhole;
    }

    /** Whether reading the files again can show that they are the same. */
    boolean isRepeatable() {
        return isWhole && isAllText;
    }

    public FileCopy principal() {
        return principal;
    }

    public Collection<FileCopy> files() {
        return files.values();
    }

    Set<Request> requests() {
        return requests;
    }

    /** The file that each URI led to. */
    Map<String, String> entities() {
        return entities;
    }

    /** Notes what it takes to tell later whether the compilation would read the same again. */
    public void describe(Descriptor.Builder descriptor) {
        descriptor.add(Descriptor.PRINCIPAL, principal.uri());
        for (Request request : requests) {
            descriptor.add(
                    Descriptor.REQUEST,
                    request.reference,
                    request.baseUri,
                    Objects.requireNonNullElse(request.target, ""));
        }
        entities.forEach((uri, target) -> descriptor.add(Descriptor.ENTITY, uri, target));
    }

    /** Leads each reference to its file, where the files keep their own URIs. */
    public void addAliases(TransletFiles packed) {
        for (Request request : requests) {
            String written = Resources.absolute(request.reference, request.baseUri);
            if (request.target != null && !written.equals(request.target)) {
                packed.addAlias(written, request.target);
            }
        }
        entities.forEach((uri, target) -> {
            if (!uri.equals(target)) {
                packed.addAlias(uri, target);
            }
        });
    }
}
