package dev.sinter.compiler.link;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.translet.MemoryLoader;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;

/** Links packages that tests write inline, and runs their template {@code main}. */
final class Library implements Engine {
    private static final Resources RESOURCES = Resources.standard().withWarnings(warning -> {});

    private final Map<String, String> modules = new HashMap<>();
    private final List<String> packages = new ArrayList<>();
    private LinkOptions options = LinkOptions.of(true);
    private int compilations;

    static String xslPackage(String attributes, String declarations) {
        return "<xsl:package version='3.0' xmlns:xsl='" + Name.XSLT_URI + "' xmlns:xs='" + Name.SCHEMA_URI
                + "' xmlns:p='urn:p' expand-text='yes' " + attributes + ">" + declarations + "</xsl:package>";
    }

    static String main(String body) {
        return "<xsl:template name='main' visibility='public'>" + body + "</xsl:template>";
    }

    static Source source(String text) {
        return new StreamSource(new StringReader(text), "file:///" + Integer.toHexString(text.hashCode()) + ".xsl");
    }

    Library withPackage(String name, String version, String declarations) {
        packages.add(xslPackage("name='" + name + "' package-version='" + version + "'", declarations));
        return this;
    }

    Library withModule(String href, String declarations) {
        modules.put(href, Modules.module("3.0", declarations));
        return this;
    }

    Library with(LinkOptions others) {
        options = others;
        return this;
    }

    LinkedStylesheet link(String declarations) {
        LinkOptions all =
                options.withPackages(packages.stream().map(Library::source).toList());
        Resources resources = RESOURCES.withResolver((href, base) -> source(modules.get(href)));
        return new Linker(source(xslPackage("", declarations)), resources, all, this).finish();
    }

    String run(String declarations) {
        Sequence value = valueOf(link(declarations), Name.of("main"));
        return IntStream.range(0, value.size())
                .mapToObj(i -> value.get(i).string())
                .collect(Collectors.joining());
    }

    String errorOf(String declarations) {
        SinterException error = catchThrowableOfType(SinterException.class, () -> run(declarations));
        return error == null ? "no error" : error.code();
    }

    int compilations() {
        return compilations;
    }

    @Override
    public Sequence valueOf(LinkedStylesheet stylesheet, Name template) {
        compilations++;
        ClassLoader loader = new MemoryLoader(Phases.classes(stylesheet, Phases.NAME_IN_MEMORY));
        Run run = new Run(Program.load(loader, Phases.NAME_IN_MEMORY), Invocation.ofTemplate(RESOURCES, template));
        SequenceOutput items = new SequenceOutput(run.forest(), "");
        run.execute(items);
        return items.finish();
    }
}
