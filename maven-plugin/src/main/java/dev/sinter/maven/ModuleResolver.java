package dev.sinter.maven;

import dev.sinter.compiler.pack.Recording;
import dev.sinter.compiler.pack.TransletFiles;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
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

    private final StringBuilder settings;
    private final URLClassLoader dependencies;
    private final List<Catalog> catalogs = new ArrayList<>();

    ModuleResolver(List<String> classPath, List<String> catalogUris) throws IOException {
        URL[] urls = new URL[classPath.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = new File(classPath.get(i)).toURI().toURL();
        }
        this.settings = new StringBuilder(classPath.toString());
        this.dependencies = new URLClassLoader(urls, null);
        for (String uri : catalogUris) {
            try {
                FileCopy file = Recording.copy(new StreamSource(locate(uri)), Resources.standard());
                settings.append(file.uri()).append(TransletFiles.digest(file.bytes()));
                catalogs.add(CatalogManager.catalog(CatalogFeatures.defaults(), URI.create(file.uri())));
            } catch (TransformerException | SinterException | CatalogException | IllegalArgumentException unusable) {
                dependencies.close();
                throw new IOException("cannot use the catalog " + uri + ": " + unusable.getMessage(), unusable);
            }
        }
    }

    /** A loader of the project's classes, which the caller closes. */
    URLClassLoader newLoader(ClassLoader parent) {
        return new URLClassLoader(dependencies.getURLs(), parent);
    }

    /** All that decides where a URI leads. */
    String settings() {
        return settings.toString();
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
