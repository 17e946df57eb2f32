package dev.sinter.compiler.pipeline;

import dev.sinter.compiler.emit.EntryClass;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.pack.Cargo;
import dev.sinter.compiler.pack.ClassNames;
import dev.sinter.compiler.pack.NativeImage;
import dev.sinter.compiler.pack.Recording;
import dev.sinter.compiler.pack.TransletFiles;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.translet.Descriptor;
import dev.sinter.runtime.translet.Layout;
import dev.sinter.runtime.translet.StoredFiles;
import dev.sinter.runtime.translet.Translet;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.transform.Source;

/**
 * Compiles a stylesheet to a translet. It links the stylesheet once where it is, to report its mistakes and to learn what it
 * reads, and then compiles the packed copies, exactly as a later release will.
 */
public final class Packer {
    /**
     * A translet.
     *
     * @param entries by their paths in a jar
     * @param originals the files that travel in it, with their own URIs
     */
    public record Packed(SortedMap<String, byte[]> entries, Collection<FileCopy> originals) {}

    private Packer() {}

    /** The extras are files, or folders with all below them, that travel too. */
    public static Packed pack(
            Source source, Resources resources, CompileOptions options, Collection<Path> extras, String name)
            throws IOException {
        ClassNames.check(name);
        Recording recording = new Recording(Recording.copy(source, resources), resources);
        FileCopy principal = recording.principal();
        Phases.link(principal.replacing(source), recording.resources(), options);
        if (!recording.isWhole()) {
            throw new SinterException(
                    "XTSE0165",
                    "two different files have one URI, so they cannot be packed",
                    new Location(principal.uri(), 0, 0));
        }
        Cargo cargo = new Cargo(recording, filesOf(extras), resources);
        TransletFiles files = cargo.pack();
        List<String> packages = new ArrayList<>();
        for (String library : options.packages()) {
            packages.add(files.stored().target(library));
            files.removeAlias(library);
        }
        try {
            return new Packed(
                    compile(files, cargo.packedUri(principal.uri()), options.withPackages(packages), name),
                    cargo.files());
        } catch (SinterException error) {
            Location at = error.location();
            Location original = new Location(cargo.originalUri(at.systemId()), at.line(), at.column());
            throw new SinterException(error.code(), error.description(), original, error.getCause());
        }
    }

    private static Set<Path> filesOf(Collection<Path> extras) throws IOException {
        Set<Path> files = new TreeSet<>();
        for (Path extra : extras) {
            if (!Files.exists(extra)) {
                throw new SinterException(
                        "XTSE0165", "there is no such resource", new Location(Resources.uriOf(extra.toString()), 0, 0));
            }
            try (Stream<Path> below = Files.walk(extra, FileVisitOption.FOLLOW_LINKS)) {
                below.filter(Files::isRegularFile).forEach(files::add);
            }
        }
        return files;
    }

    /** Returns the entries that replace a translet's, for this runtime. Java code links against its entry class, which stays. */
    public static SortedMap<String, byte[]> repack(Translet translet) throws IOException {
        Descriptor descriptor = translet.descriptor();
        StoredFiles stored = translet.files();
        TransletFiles files = new TransletFiles();
        for (String uri : stored.uris()) {
            files.addFile(uri, stored.read(uri));
        }
        descriptor.pairs(Descriptor.ALIAS).forEach(files::addAlias);
        SortedMap<String, byte[]> entries =
                compile(files, descriptor.value(Descriptor.PRINCIPAL), descriptor.options(), translet.name());
        entries.remove(Layout.classFile(translet.name()));
        return entries;
    }

    private static SortedMap<String, byte[]> compile(
            TransletFiles files, String principal, CompileOptions options, String name) throws IOException {
        StoredFiles stored = files.stored();
        Recording recording = new Recording(new FileCopy(principal, stored.read(principal)), stored.resources());
        LinkedStylesheet linked = Phases.link(stored.source(principal), recording.resources(), options);
        Map<String, byte[]> classes = new TreeMap<>(Phases.classes(linked, name, options));
        classes.put(name + Layout.EXPORTS_SUFFIX, EntryClass.exports(name));
        SortedMap<String, byte[]> entries =
                files.finish(name, classes, Phases.parameterNames(linked), options, recording);
        entries.put(NativeImage.path(name), NativeImage.metadata(classes.keySet()));
        entries.put(
                Layout.classFile(name),
                EntryClass.generate(
                        name,
                        Phases.parameters(linked).stream().map(Setters::of).toList()));
        return entries;
    }
}
