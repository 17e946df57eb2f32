package dev.sinter.compiler.link;

import static dev.sinter.compiler.link.Modules.body;
import static dev.sinter.compiler.link.Modules.link;
import static dev.sinter.compiler.link.Modules.linkText;
import static dev.sinter.compiler.link.Modules.module;
import static dev.sinter.compiler.link.Modules.template;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Outline;
import dev.sinter.runtime.exec.StackGuard;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.value.Name;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkerTest {
    @TempDir
    Path folder;

    @Test
    void rulesComeBestFirstAndKnowWhatTheirLevelImports() throws IOException {
        write("a.xsl", "<xsl:template match='a'/>");
        write("b.xsl", "<xsl:import href='c.xsl'/><xsl:template match='b'/>");
        write("c.xsl", "<xsl:template match='c' priority='9'/>");
        write("included.xsl", "<xsl:import href='b.xsl'/><xsl:template match='i'/>");
        LinkedStylesheet linked =
                linkFile("<xsl:import href='a.xsl'/><xsl:template match='*|m'/><xsl:include href='included.xsl'/>");

        assertThat(linked.rules())
                .map(rule -> Outline.of(rule.pattern()) + " " + rule.lowestImported() + ".." + rule.precedence())
                .containsExactly(
                        "child::i 0..3",
                        "child::m 0..3",
                        "child::element() 0..3",
                        "child::b 1..2",
                        "child::c 1..1",
                        "child::a 0..0");
    }

    @Test
    void aHigherPrecedenceSettlesATieBelowIt() throws IOException {
        write("a.xsl", "<xsl:variable name='v' select='1'/><xsl:variable name='v' select='2'/>");
        LinkedStylesheet linked = linkFile("<xsl:import href='a.xsl'/><xsl:param name='v' select='3'/>");

        assertThat(Outline.of(linked.globals().get(Name.of("v")).binding().value()))
                .isEqualTo("Content(3 [])");
    }

    @ParameterizedTest
    @CsvSource({"import, XTSE0210", "include, XTSE0180"})
    void aModuleCannotReachItself(String element, String code) throws IOException {
        write("a.xsl", "<xsl:" + element + " href='./main.xsl'/>");

        assertThatThrownBy(() -> linkFile("<xsl:" + element + " href='a.xsl'/>"))
                .hasMessageStartingWith(code);
    }

    @Test
    void aFragmentNamesAnEmbeddedModule() throws IOException {
        Files.writeString(
                folder.resolve("host.xml"), "<host>" + module("3.0' id='s", "<xsl:template name='t'/>") + "</host>");

        assertThat(linkFile("<xsl:include href='host.xml#s'/>").namedTemplates())
                .containsOnlyKeys(Name.of("t"));
    }

    @Test
    void aSimplifiedStylesheetIsOneRuleForTheRoot() {
        LinkedStylesheet linked = linkText("<out xsl:version='1.0' xmlns:xsl='" + Name.XSLT_URI + "'/>", false);

        assertThat(linked.recovers()).isTrue();
        assertThat(Outline.of(linked.rules().get(0).pattern())).isEqualTo("Root()");
        assertThat(Outline.of(linked.rules().get(0).template().body()))
                .isEqualTo("[LiteralElement(out  true [] [] [])]");
    }

    @Test
    void spaceIsKeptOnlyWhereItIsAskedFor() {
        List<Instruction> body = body(
                "1.0",
                " <xsl:text> </xsl:text> a<!-- --> <xsl:for-each select='.' xml:space='preserve'> <xsl:sort/>\t</xsl:for-each> ");

        assertThat(Outline.of(body))
                .isEqualTo(
                        "[Text(  false) Text( a  false) ForEach(ContextItem() [SortKey(Content(ContextItem() []))] [Text(\t false)])]");
    }

    @Test
    void literalElementsHaveAliasesAndExclusionsApplied() {
        LinkedStylesheet linked = link(
                "1.0",
                template("<p:a p:b='' xmlns:kept='urn:k' xmlns:gone='urn:g' xsl:exclude-result-prefixes='gone'/>")
                        + "<xsl:namespace-alias stylesheet-prefix='p' result-prefix='xsl'/>");
        Instruction.LiteralElement element = (Instruction.LiteralElement)
                linked.rules().get(0).template().body().get(0);

        assertThat(element.name().clark()).isEqualTo("{" + Name.XSLT_URI + "}a");
        assertThat(element.attributes().get(0).name().lexical()).isEqualTo("xsl:b");
        assertThat(element.namespaces()).hasToString("xmlns:xsl=\"" + Name.XSLT_URI + "\" xmlns:kept=\"urn:k\"");
    }

    @Test
    void anAliasedNamespaceIsNotCopiedEvenIfItIsAnotherAliasesTarget() {
        LinkedStylesheet linked = link(
                "1.0",
                template("<a/>")
                        + "<xsl:namespace-alias stylesheet-prefix='p' result-prefix='q' xmlns:q='urn:q'/>"
                        + "<xsl:namespace-alias stylesheet-prefix='r' result-prefix='p' xmlns:r='urn:r'/>");
        Instruction.LiteralElement element = (Instruction.LiteralElement)
                linked.rules().get(0).template().body().get(0);

        assertThat(element.namespaces().uriOf("p")).isNull();
    }

    @Test
    void anUnknownInstructionIsItsFallbackOrFailsOnlyWhenRun() {
        assertThat(Outline.of(body("1.0", "<p:a xsl:extension-element-prefixes='p'><xsl:if/></p:a>")))
                .isEqualTo("[Unavailable(p:a)]");
        assertThat(Outline.of(body("9.0", "<xsl:new>a<xsl:fallback later='1'>b</xsl:fallback></xsl:new>")))
                .isEqualTo("[SequenceOf(Content([SequenceOf(Content([Text(b false)]))]))]");
    }

    @Test
    void anUnknownExtensionFunctionStaysUnderBackwardsCompatibility() {
        assertThat(Outline.of(body("1.0", "<xsl:copy-of select='p:f()'/>")))
                .isEqualTo("[CopyOf(FunctionCall(p:f []) true false)]");
    }

    @Test
    void theStaticContextCanDifferOnEachElement() {
        Instruction.CopyOf copy = (Instruction.CopyOf)
                body("3.0", "<xsl:copy-of select='a' version='1.0' xml:base='sub/' xpath-default-namespace='urn:d'/>")
                        .get(0);

        assertThat(copy.select().site().isBackwardsCompatible()).isTrue();
        assertThat(copy.select().site().baseUri()).endsWith("/sub/");
        assertThat(Outline.of(copy.select())).isEqualTo("child::{urn:d}a");
    }

    @Test
    void outputDefinitionsAreMergedUnderJaxpKeys() {
        LinkedStylesheet linked = link(
                "3.0",
                "<xsl:output indent='true' cdata-section-elements='a' p:width='2' xmlns='urn:d'/>"
                        + "<xsl:output method=' text ' cdata-section-elements='p:b'/><xsl:output name='other' encoding='ascii'/>");

        assertThat(linked.outputProperties())
                .isEqualTo(Map.of(
                        "indent",
                        "yes",
                        "method",
                        "text",
                        "{urn:p}width",
                        "2",
                        "cdata-section-elements",
                        "{urn:d}a {urn:p}b"));
    }

    @Test
    void theMoreSpecificSpaceRuleDecides() {
        SpaceRules rules = link(
                        "3.0",
                        "<xsl:strip-space elements='p:a'/><xsl:preserve-space elements='p:*'/><xsl:strip-space elements='*'/>")
                .spaceRules();

        assertThat(Stream.of("{urn:p}a", "{urn:p}b", "c").map(Name::ofClark).map(rules::strips))
                .containsExactly(true, false, true);
    }

    @Test
    void longAndDeepStylesheetsLinkOnALargeStack() throws Throwable {
        String test = "(".repeat(2000) + "a" + " or a".repeat(2000) + ")".repeat(2000);
        String nest = "<a>".repeat(2000) + "<xsl:if test='" + test + " or $none'/>" + "</a>".repeat(2000);

        assertThatThrownBy(() -> StackGuard.callOnLargeStack(() -> body("1.0", nest)))
                .hasMessageStartingWith("XPST0008");
    }

    private LinkedStylesheet linkFile(String declarations) throws IOException {
        return Phases.link(new StreamSource(write("main.xsl", declarations).toFile()), Resources.standard(), false);
    }

    private Path write(String name, String declarations) throws IOException {
        return Files.writeString(folder.resolve(name), module("3.0", declarations));
    }
}
