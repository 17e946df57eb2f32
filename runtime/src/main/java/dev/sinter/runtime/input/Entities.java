package dev.sinter.runtime.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads the DTDs and external entities of one document, as far as the access policy lets it. */
final class Entities implements Dtd.Files {
    private final Resources resources;
    private final String documentUri;
    private final boolean isModule;

    /** What the resolver has supplied may read its own folder and below, as a DTD of several files must. */
    private final List<String> supplied = new ArrayList<>();

    Entities(Resources resources, String documentUri, boolean isModule) {
        this.resources = resources;
        this.documentUri = documentUri;
        this.isModule = isModule;
    }

    /** Returns null if it is refused. */
    @Nullable
    FileCopy read(@Nullable String publicId, String uri) throws IOException, SAXException {
        FileCopy entity = find(publicId, uri);
        if (entity != null) {
            resources.noteEntity(uri, entity);
        }
        return entity;
    }

    /** A caller's resolver must be asked once, so its documents are left to the JDK's parser. */
    @Override
    public @Nullable FileCopy read(@Nullable String publicId, String systemId, String baseUri) {
        Finder finder = resources.finder();
        if (resources.resolver() instanceof EntityResolver || (finder != null && !finder.readsDtd())) {
            return null;
        }
        String base = !baseUri.isEmpty() ? baseUri : documentUri.isEmpty() ? Uris.ofSystemId("./") : documentUri;
        try {
            return read(publicId, resources.locate(publicId, Uris.ofSystemId(Uris.resolve(systemId, base))));
        } catch (IOException | SAXException unreadable) {
            return null;
        }
    }

    /** Why the policy refuses it, or null if it does not. */
    @Nullable
    String refusal(String uri) {
        for (String neighbour : supplied) {
            if (AccessPolicy.STANDARD.refusalOfEntity(uri, neighbour, false) == null) {
                return null;
            }
        }
        return resources.policy().refusalOfEntity(uri, documentUri, isModule);
    }

    private @Nullable FileCopy find(@Nullable String publicId, String uri) throws IOException, SAXException {
        FileCopy packed = isModule || !documentUri.isEmpty() ? resources.packedEntity(uri, documentUri) : null;
        if (packed != null) {
            return packed;
        }
        InputSource input = resources.resolver() instanceof EntityResolver resolver && !AccessPolicy.climbs(uri)
                ? resolver.resolveEntity(publicId, uri)
                : null;
        if (input == null) {
            String found = resources.locate(publicId, uri);
            return refusal(found) == null ? new FileCopy(found, Fetcher.read(found)) : null;
        }
        String target = input.getSystemId() == null ? uri : Uris.ofSystemId(input.getSystemId());
        if (input.getCharacterStream() == null && input.getByteStream() == null) {
            supplied.add(target);
        }
        return FileCopy.read(target, input.getCharacterStream(), input.getByteStream(), resources);
    }
}
