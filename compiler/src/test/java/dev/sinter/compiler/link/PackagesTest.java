package dev.sinter.compiler.link;

import static dev.sinter.compiler.link.Library.main;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.value.Name;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackagesTest {
    private final Library library = new Library().withPackage("lib", "1.0", """
            <xsl:variable name='a' visibility='final' select='$b + 1'/>
            <xsl:variable name='b' select='$c * 2'/>
            <xsl:variable name='c' visibility='public' select='22'/>
            <xsl:function name='p:f' visibility='public' as='xs:string'>base</xsl:function>
            <xsl:function name='p:hook' visibility='abstract'/>
            <xsl:template name='hooked' visibility='public'>{p:hook()}</xsl:template>
            <xsl:mode name='m' visibility='public'/>
            <xsl:template match='.' mode='m' priority='9'>library</xsl:template>
            <xsl:decimal-format NaN='none'/>
            <xsl:template name='format' visibility='public'>{format-number(number('x'), '0')}</xsl:template>
            """);

    private static String use(String content) {
        return "<xsl:use-package name='lib'>" + content + "</xsl:use-package>";
    }

    private static String override(String declarations) {
        return use("<xsl:override>" + declarations + "</xsl:override>");
    }

    @Test
    void anOverrideReachesIntoTheUsedPackageAndCanCallTheOriginal() {
        assertThat(library.run(override("""
                <xsl:variable name='c' select='$xsl:original + 3'/>
                <xsl:function name='p:f' as='xs:string'>new {xsl:original()}</xsl:function>
                """) + main("{$a} {p:f()}"))).isEqualTo("51 new base");
    }

    @Test
    void aPrivateNameCanBeUsedAgain() {
        assertThat(library.run(use("") + "<xsl:variable name='b' select='0'/>" + main("{$a} {$b}")))
                .isEqualTo("45 0");
    }

    @Test
    void eachUserOfAPackageHasItsOwnOverrides() {
        library.withPackage(
                "middle",
                "1",
                override("<xsl:variable name='c' select='1'/>")
                        + "<xsl:variable name='viaMiddle' visibility='public' select='$a'/>");
        assertThat(library.run(use("") + "<xsl:use-package name='middle'/>" + main("{$a} {$viaMiddle}")))
                .isEqualTo("45 3");
    }

    @Test
    void aRuleOfTheUserWinsWhateverItsPriority() {
        assertThat(library.run(override("<xsl:template match='.' mode='m'>user, <xsl:next-match/></xsl:template>")
                        + main("<xsl:apply-templates select='1' mode='m'/>")))
                .isEqualTo("user, library");
    }

    @Test
    void decimalFormatsAreLocal() {
        assertThat(library.run(use("") + main("<xsl:call-template name='format'/>/{format-number(number('x'), '0')}")))
                .isEqualTo("none/NaN");
    }

    @Test
    void anAbstractComponentFailsOnlyWhenItIsCalled() {
        String call = main("<xsl:call-template name='hooked'/>");
        assertThat(library.errorOf(use("") + call)).isEqualTo("XTDE3052");
        assertThat(library.run(override("<xsl:function name='p:hook'>filled</xsl:function>") + call))
                .isEqualTo("filled");
    }

    @Test
    void onlyWhatIsPublicIsAnEntryPoint() {
        EntryPoints entries = library.link(
                        use("<xsl:accept component='template' names='format' visibility='final'/>") + """
                <xsl:expose component='function' names='p:*' visibility='public'/>
                <xsl:function name='p:g'/><xsl:function name='p:h' visibility='private'/>
                <xsl:template name='t'/><xsl:mode name='open' visibility='public'/><xsl:mode name='closed'/>
                """)
                .entryPoints();
        assertThat(entries.templates()).containsOnlyKeys(Name.of("format"));
        assertThat(entries.functions()).containsOnlyKeys(new FunctionName(new Name("p", "urn:p", "g"), 0));
        assertThat(entries.modes()).containsOnlyKeys(Name.NONE, Name.of("open"));
    }

    @Test
    void aPackageCannotUseItself() {
        library.withPackage("a", "1", "<xsl:use-package name='b'/>")
                .withPackage("b", "1", "<xsl:use-package name='a'/>");
        assertThat(library.errorOf("<xsl:use-package name='a'/>")).isEqualTo("XTSE3005");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            *            ¦ 3.0
            1.*          ¦ 1.10
            1.2, 1.9     ¦ 1.2.0
            to 2         ¦ 2.0-rc1
            1 to 1.9     ¦ 1.2.0
            2.0-rc1+     ¦ 3.0
            """)
    void theHighestVersionInTheRangeIsUsed(String range, String chosen) {
        for (String version : List.of("1.2.0", "3.0", "1.10", "2.0-rc1")) {
            library.withPackage(
                    "v", version, "<xsl:variable name='v' visibility='public'>" + version + "</xsl:variable>");
        }
        assertThat(library.run("<xsl:use-package name='v' package-version='" + range + "'/>" + main("{$v}")))
                .isEqualTo(chosen);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            XTSE3058 ¦ <xsl:variable name='none'/>
            XTSE3060 ¦ <xsl:variable name='a'/>
            XTSE3070 ¦ <xsl:function name='p:f' as='xs:integer'/>
            XTSE3075 ¦ <xsl:function name='p:hook'>{xsl:original()}</xsl:function>
            XTSE3440 ¦ <xsl:template match='a'/>
            XTSE3460 ¦ <xsl:template match='a' mode='m'><xsl:apply-imports/></xsl:template>
            """)
    void mistakesInAnOverride(String code, String declaration) {
        assertThat(library.errorOf(override(declaration))).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            XTSE3030 ¦ component='function' names='p:f' visibility='public'
            XTSE3032 ¦ component='*' names='c' visibility='public'
            XTSE3040 ¦ component='variable' names='a' visibility='public'
            XTSE3080 ¦ component='function' names='p:hook#0' visibility='abstract'
            """)
    void mistakesInAnAcceptance(String code, String attributes) {
        assertThat(library.errorOf(use("<xsl:accept " + attributes + "/>"))).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            XTSE3000 ¦ <xsl:use-package name='lib' package-version='2+'/>
            XTSE0020 ¦ <xsl:use-package name='lib' package-version='1 to'/>
            XTSE3050 ¦ <xsl:use-package name='lib'/><xsl:variable name='c'/>
            XTSE3050 ¦ <xsl:use-package name='lib'/><xsl:template match='a' mode='m'/>
            XPST0008 ¦ <xsl:use-package name='lib'/><xsl:variable name='v' select='$b'/>
            XTSE3085 ¦ <xsl:template match='a'/>
            XTSE3010 ¦ <xsl:mode name='n' visibility='private'/><xsl:expose component='mode' names='n' visibility='public'/>
            XTSE3020 ¦ <xsl:expose component='mode' names='n' visibility='public'/>
            XTSE3025 ¦ <xsl:variable name='v'/><xsl:expose component='*' names='*' visibility='abstract'/>
            """)
    void mistakesInAManifest(String code, String declarations) {
        assertThat(library.errorOf(declarations)).isEqualTo(code);
    }
}
