package dev.sinter.runtime.cli;

import dev.sinter.ReadOptions;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.Finder;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.xinclude.Inclusions;
import java.io.File;
import java.util.function.Consumer;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/**
 * Finds files as xsltproc does: where their URI says, then by the catalogs, then by their name in the folders of {@code --path}.
 * The user has chosen the documents, so they may read any local DTD. Threads may share it.
 */
public final class Search implements Finder {
    /** The help text of the options that it reads. */
    public static final String OPTIONS = """
                  --path FOLDERS             Look here too for what is not found; separate them by colons or spaces.
                  --catalogs                 Use the catalogs in SGML_CATALOG_FILES, before those in XML_CATALOG_FILES.
                  --novalid                  Do not read external DTDs.
                  --nonet                    Do not use the network, as is always so.
                  --load-trace               Name each file that a stylesheet or a document asks for.
            """;

    private final Terminal terminal;
    private final Arguments arguments;
    private final boolean includes;
    private final @Nullable Consumer<String> observer;
    private @Nullable Catalogs catalogs;

    public Search(Terminal terminal, Arguments arguments) {
        this(terminal, arguments, false, null);
    }

    /**
     * @param includes whether what is parsed has its XIncludes replaced
     * @param observer hears of each URI before it is read
     */
    public Search(Terminal terminal, Arguments arguments, boolean includes, @Nullable Consumer<String> observer) {
        this.terminal = terminal;
        this.arguments = arguments;
        this.includes = includes;
        this.observer = observer;
    }

    public Resources resources() {
        return resources(terminal);
    }

    Resources resources(Terminal warned) {
        return Resources.standard()
                .withPolicy(AccessPolicy.ANY_LOCAL_DTD)
                .withWarnings(warned)
                .withResolver(this);
    }

    ReadOptions readOptions(Terminal warned) {
        return ReadOptions.standard().withDtdAccess("file").withWarnings(warned).withResolver(this);
    }

    /** The source that an argument names. */
    public Source source(String argument) {
        Source source = terminal.source(argument);
        String uri = Resources.uriOf(source);
        String found = uri.isEmpty() ? uri : locate(null, uri);
        return found.equals(uri) ? source : new StreamSource(found);
    }

    @Override
    public String locate(@Nullable String publicId, String uri) {
        File file = Resources.localFile(uri);
        String found = file != null && file.exists() ? uri : elsewhere(publicId, uri);
        if (observer != null) {
            observer.accept(found);
        }
        if (arguments.has("--load-trace")) {
            terminal.err().println("Loaded URL=\"" + found + "\" ID=\"" + publicId + "\"");
        }
        return found;
    }

    private String elsewhere(@Nullable String publicId, String uri) {
        String listed = catalogs().find(publicId, uri);
        if (listed != null) {
            return listed;
        }
        String name = uri.substring(uri.lastIndexOf('/') + 1);
        for (String folders : arguments.all("--path")) {
            for (String folder : folders.replace(File.pathSeparatorChar, ' ').split(" ", -1)) {
                String candidate = Resources.absolute("./" + name, Resources.uriOf(folder + "/"));
                File file = folder.isEmpty() ? null : Resources.localFile(candidate);
                if (file != null && file.isFile()) {
                    return candidate;
                }
            }
        }
        return uri;
    }

    private synchronized Catalogs catalogs() {
        if (catalogs == null) {
            catalogs = new Catalogs(terminal, arguments.has("--catalogs"));
        }
        return catalogs;
    }

    @Override
    public String refusal(String uri) {
        return uri
                + " is no local file, and the command line does not use the network; lead it to one by a catalog or --path";
    }

    @Override
    public boolean readsDtd() {
        return !arguments.has("--novalid");
    }

    @Override
    public Source expand(Source source) {
        return includes ? Inclusions.of(source, new Search(terminal, arguments, false, observer).resources()) : source;
    }
}
