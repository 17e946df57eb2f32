package dev.sinter.compiler;

import static dev.sinter.compiler.Stylesheets.classPath;
import static dev.sinter.compiler.Stylesheets.module;
import static dev.sinter.compiler.Stylesheets.printing;
import static dev.sinter.compiler.Stylesheets.run;
import static dev.sinter.compiler.Stylesheets.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.error.SinterException;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each stylesheet runs after its sources have been deleted. */
class PackingTest {
    private StylesheetCompiler compiler = StylesheetCompiler.standard();

    @TempDir
    Path folder;

    @Test
    void modulesEntitiesAndTheFilesThatTheyNameTravel() throws IOException {
        source(
                "fo/main.xsl",
                "<!DOCTYPE x SYSTEM '../fo/../common/entities.dtd'>"
                        + module(
                                """
                <xsl:import href='../common/base.xsl'/>
                """
                                        + printing(
                                                "'&e;', $word, unparsed-text('a note.txt'), count(document('')/*/xsl:import)")));
        source("common/entities.dtd", "<!ENTITY e 'entity'>");
        source(
                "common/base.xsl",
                module("<xsl:variable name='word' select=\"document(document('l10n.xml')//@href)\"/>"));
        source("common/l10n.xml", "<l10n><language href='words/en.xml'/></l10n>");
        source("common/words/en.xml", "<word>chapter</word>");
        source("fo/a note.txt", "note");

        assertThat(packAndRun("fo/main.xsl")).isEqualTo("entity chapter note 1");
    }

    @Test
    void aFileThatNothingNamesStaysBehindUnlessItIsAskedFor() throws IOException {
        String stylesheet =
                module(printing("doc(concat('data/', /a, '.xml')), count(collection('data?select=*.xml'))"));
        source("main.xsl", stylesheet);
        source("data/input.xml", "<found>yes</found>");
        assertThatThrownBy(() -> packAndRun("main.xsl"))
                .hasMessageContainingAll("FODC0002", "not packed", "--resource");

        source("main.xsl", stylesheet);
        source("data/other.txt", "");
        compiler = compiler.withResource(
                source("data/input.xml", "<found>yes</found>").getParent());
        assertThat(packAndRun("main.xsl")).isEqualTo("yes 1");
    }

    @Test
    void aReferenceMayLeaveTheCommonFolderAndComeBack() throws IOException {
        source("xslt/main.xsl", module("<xsl:include href='../xslt/part.xsl'/>"));
        source("xslt/part.xsl", module(printing("doc('../xslt/data.xml')")));
        source("xslt/data.xml", "<a>data</a>");

        assertThat(packAndRun("xslt/main.xsl")).isEqualTo("data");
    }

    @Test
    void whatAResolverAnAbsoluteUriOrABaseLeadsToTravelsToo() throws IOException {
        Path mapped = source("far/mapped.xsl", module("<xsl:include href='near.xsl'/>"));
        source("far/near.xsl", module("<xsl:variable name='a' select='1'/>"));
        Path absolute = source("other/absolute.xsl", module("<xsl:variable name='b' select='2'/>"));
        source("main/below/based.xsl", module("<xsl:variable name='c' select='3'/>"));
        source(
                "main/main.xsl",
                module("<xsl:import href='urn:mapped'/><xsl:import href='" + absolute.toUri() + "'/>"
                        + "<xsl:import xml:base='below/' href='based.xsl'/>" + printing("$a, $b, $c")));
        compiler = compiler.withResolver(
                (href, base) -> href.equals("urn:mapped") ? new StreamSource(mapped.toFile()) : null);

        assertThat(packAndRun("main/main.xsl")).isEqualTo("1 2 3");
    }

    @Test
    void staticParametersAndLibraryPackagesTravel() throws Exception {
        Path library = source("far/library.xsl", """
                <xsl:package name='urn:library' version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>
                  <xsl:variable name='shared' select='1' visibility='public'/>
                </xsl:package>""");
        source(
                "main/main.xsl",
                module("<xsl:use-package name='urn:library'/><xsl:param name='n' static='yes' as='xs:integer'/>"
                        + printing("$shared + $n")));
        compiler = compiler.withLibrary(library.toString()).withStaticParameter("n", "2");
        Path classes = pack("main/main.xsl");

        assertThat(classes.resolve("META-INF/sinter/stylesheets/p.Main"))
                .content()
                .doesNotContain(folder.getFileName().toString());
        try (URLClassLoader loader = classPath(classes)) {
            assertThat(run(Stylesheet.load(loader, "p.Main"))).isEqualTo("3");
            assertThat(loader.loadClass("p.Main").getMethods())
                    .noneMatch(method -> method.getName().equals("setN"));
        }
    }

    @Test
    void anAbsolutePathStillMeansTheFileSystem() throws IOException {
        Path outside = write(folder.resolve("outside.xml"), "<a>old</a>");
        source("main.xsl", module(printing("doc('" + outside.toUri().getRawPath() + "')")));
        Path classes = pack("main.xsl");
        write(outside, "<a>new</a>");

        try (URLClassLoader loader = classPath(classes)) {
            assertThat(run(Stylesheet.load(loader, "p.Main"))).isEqualTo("new");
        }
    }

    @Test
    void aSourceDocumentCannotReadAPackedFile() throws IOException {
        source("private.txt", "private");
        String spy = "<!DOCTYPE a [<!ENTITY e SYSTEM 'sinter:/0/private.txt'>]><a>&e;</a>";
        Path file = write(folder.resolve("spy.xml"), spy);
        source("main.xsl", module(printing("doc('" + file.toUri() + "'), unparsed-text-available('private.txt')")));

        assertThatThrownBy(() -> packAndRun("main.xsl")).hasMessageContaining("SNTR0003");
    }

    @Test
    void theBytesDoNotDependOnWhereTheSourcesAre() throws IOException {
        List<Path> outputs = new ArrayList<>();
        for (String place : List.of("here", "some/where/else")) {
            source(place + "/a/main.xsl", module("<xsl:import href='../b/part.xsl'/><xsl:param name='p'/>"));
            source(place + "/b/part.xsl", module(printing("doc('data.xml'), static-base-uri()")));
            source(place + "/b/data.xml", "<a/>");
            outputs.add(Files.move(pack(place + "/a/main.xsl"), folder.resolve("classes" + outputs.size())));
        }

        assertThat(PathUtils.directoryAndFileContentEquals(outputs.get(0), outputs.get(1)))
                .isTrue();
    }

    @Test
    void aMistakeNamesTheRealFile() throws IOException {
        source("main.xsl", module("<xsl:include href='part.xsl'/>"));
        Path part = source("part.xsl", module(printing("$missing")));

        assertThat(catchThrowableOfType(SinterException.class, () -> pack("main.xsl"))
                        .location()
                        .systemId())
                .isEqualTo(part.toFile().toURI().toString());
    }

    @Test
    void theEntryClassHasATypedSetterForEachParameter() throws Exception {
        source("main.xsl", module("""
                <xsl:param name='page-title' as='xs:string'/><xsl:param name='page.title'/>
                <xsl:param name='copies' as='xs:int'/><xsl:param name='draft' as='xs:boolean?'/>
                <xsl:param name='rate' as='xs:decimal'/><xsl:param name='sizes' as='xs:integer*'/>
                """ + printing("$page-title, $page.title, $copies + 1, $draft, $rate, sum($sizes)")));

        try (URLClassLoader loader = classPath(pack("main.xsl"))) {
            Class<?> type = loader.loadClass("p.Main");
            Object entry = type.getConstructor().newInstance();
            type.getMethod("setPageTitle", String.class).invoke(entry, "one");
            type.getMethod("setPageTitle_", Object.class).invoke(entry, "two");
            type.getMethod("setCopies", long.class).invoke(entry, 2);
            type.getMethod("setDraft", boolean.class).invoke(entry, true);
            type.getMethod("setRate", BigDecimal.class).invoke(entry, new BigDecimal("0.5"));
            Method sizes = type.getMethod("setSizes", Collection.class);

            assertThat(sizes.invoke(entry, List.of(4L, 5L))).isSameAs(entry);
            assertThat(sizes.toGenericString()).contains("Collection<? extends java.lang.Long>");
            assertThat(run((Transformation) type.getMethod("transformation").invoke(entry)))
                    .isEqualTo("one two 3 true 0.5 9");
        }
    }

    @Test
    void aTransletWithoutItsClassesGetsAClearMessage() throws IOException {
        source("main.xsl", module(printing("1")));
        Path classes = pack("main.xsl");
        Files.delete(classes.resolve("p/Main$Program.class"));

        try (URLClassLoader loader = classPath(classes)) {
            assertThatThrownBy(() -> Stylesheet.load(loader, "p.Main"))
                    .hasMessageContainingAll("SNTR0005", "incomplete");
        }
    }

    private Path source(String path, String text) throws IOException {
        return write(folder.resolve("sources/" + path), text);
    }

    private Path pack(String principal) throws IOException {
        Path classes = folder.resolve("classes");
        compiler.writeClasses(
                new StreamSource(folder.resolve("sources/" + principal).toFile()), "p.Main", classes);
        PathUtils.deleteDirectory(folder.resolve("sources"));
        return classes;
    }

    private String packAndRun(String principal) throws IOException {
        try (URLClassLoader loader = classPath(pack(principal))) {
            return run(Stylesheet.load(loader, "p.Main"));
        }
    }
}
