package dev.sinter.maven;

import dev.sinter.runtime.input.Resources;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.catalog.Catalog;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerException;
import javax.xml.transform.URIResolver;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/** Finds modules through XML catalogs, and by {@code classpath:} URIs in the project's dependencies. */
final class ModuleResolver implements URIResolver, Closeable {
    private static final String SCHEME = "classpath:";

    private final List<String> classPath;
    private final List<File> catalogFiles;
    private final URLClassLoader dependencies;
    private final List<Catalog> catalogs = new ArrayList<>();

    ModuleResolver(List<String> classPath, List<File> catalogFiles) throws IOException {
        this.classPath = classPath;
        this.catalogFiles = catalogFiles;
        for (File file : catalogFiles) {
            if (!file.isFile()) {
                throw new IOException("there is no catalog " + file);
            }
            try {
                catalogs.add(CatalogManager.catalog(CatalogFeatures.defaults(), file.toURI()));
            } catch (CatalogException | IllegalArgumentException malformed) {
                throw new IOException(file + " is not a catalog: " + malformed.getMessage(), malformed);
            }
        }
        URL[] urls = new URL[classPath.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = new File(classPath.get(i)).toURI().toURL();
        }
        this.dependencies = new URLClassLoader(urls, null);
    }

    /** All that decides where a URI leads. */
    String settings() throws IOException {
        StringBuilder text = new StringBuilder(classPath.toString());
        for (File catalog : catalogFiles) {
            text.append(catalog).append(Files.readString(catalog.toPath(), StandardCharsets.ISO_8859_1));
        }
        return text.toString();
    }

    /** The URI of a resource in a dependency, or null. */
    @Nullable
    String onClassPath(String path) {
        URL found = dependencies.findResource(path.replaceFirst("^/+", ""));
        return found == null ? null : found.toString();
    }

    /** It only maps URIs. The access policy does the reading. */
    @Override
    public @Nullable Source resolve(String reference, @Nullable String base) throws TransformerException {
        String written = Resources.absolute(reference, base == null ? "" : base);
        String uri = locate(written);
        return uri.equals(written) ? null : new StreamSource(uri);
    }

    private String locate(String written) throws TransformerException {
        String uri = catalogs.stream()
                .map(catalog -> catalog.matchURI(written))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(written);
        String found = uri.startsWith(SCHEME) ? onClassPath(uri.substring(SCHEME.length())) : uri;
        if (found == null) {
            throw new TransformerException("no dependency has " + uri);
        }
        return found;
    }

    @Override
    public void close() throws IOException {
        dependencies.close();
    }
}
