package dev.sinter.compiler.pipeline;

import dev.sinter.Stylesheet;
import dev.sinter.compiler.emit.Emitter;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.link.DynamicExpressions;
import dev.sinter.compiler.link.FunctionName;
import dev.sinter.compiler.link.LinkOptions;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.link.Linker;
import dev.sinter.compiler.pack.KeptStylesheets;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.DynamicCompiler;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.translet.MemoryLoader;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/** Compiles for a stylesheet that is running. */
public final class DynamicCompilation implements DynamicCompiler {
    /** Not that of any stylesheet, so that an error is located at the instruction that evaluated the expression. */
    private static final String NAME = "sinter.Evaluated";

    private final Map<Program, KeptStylesheets> kept = Collections.synchronizedMap(new WeakHashMap<>());

    /** For {@link java.util.ServiceLoader}. */
    public DynamicCompilation() {}

    @Override
    public Program compile(Expression expression, Vocabulary vocabulary) {
        List<Name> variables = new ArrayList<>();
        List<FunctionName> functions = new ArrayList<>();
        for (Name name : expression.variables()) {
            int hash = name.local().indexOf('#');
            if (hash < 0) {
                variables.add(name);
            } else {
                Name function = new Name("", name.uri(), name.local().substring(0, hash));
                functions.add(
                        new FunctionName(function, Integer.parseInt(name.local().substring(hash + 1))));
            }
        }
        Namespaces namespaces = expression.namespaces();
        Site site = new Site(
                new Location("", 0, 0),
                namespaces,
                expression.baseUri(),
                3.0,
                expression.collation(),
                Objects.requireNonNull(namespaces.uriOf("")),
                0);
        Map<String, byte[]> classes = Phases.onLargeStack(
                () -> Emitter.emit(
                        Phases.optimized(DynamicExpressions.link(
                                expression.text(), site, variables, functions, expression.language())),
                        NAME,
                        vocabulary,
                        new Signatures()),
                "");
        return Program.load(new MemoryLoader(classes), NAME);
    }

    @Override
    public Program compile(Stylesheet stylesheet, Run run, @Nullable Program owner) {
        return owner == null
                ? compileAnew(stylesheet, run.resources())
                : kept.computeIfAbsent(owner, unknown -> new KeptStylesheets())
                        .find(stylesheet, run, resources -> compileAnew(stylesheet, resources));
    }

    private static Program compileAnew(Stylesheet stylesheet, Resources resources) {
        Source source = stylesheet.text() == null
                ? resources.resolve(stylesheet.uri(), "", "FOXT0002")
                : new StreamSource(
                        new StringReader(stylesheet.text()), stylesheet.uri().isEmpty() ? null : stylesheet.uri());
        LinkOptions options = LinkOptions.of(stylesheet.strict())
                .withStaticParameters(stylesheet.staticParameters())
                .withPackages(sourcesOf(stylesheet.libraries(), resources));
        Linker linker = new Linker(source, resources, options, new StaticEngine(resources));
        LinkedStylesheet linked = Phases.onLargeStack(linker::finish, stylesheet.uri());
        return Program.load(new MemoryLoader(Phases.classes(linked, NAME)), NAME);
    }

    @Override
    public Optional<String> findPackage(String name, String versions, List<String> libraries, Run run) {
        Resources resources = run.resources();
        LinkOptions options = LinkOptions.of(true).withPackages(sourcesOf(libraries, resources));
        return Linker.findPackage(name, versions, resources, options, new StaticEngine(resources));
    }

    private static List<Source> sourcesOf(List<String> libraries, Resources resources) {
        return libraries.stream()
                .map(uri -> resources.resolve(uri, "", "FOXT0002"))
                .toList();
    }
}
