package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Stylesheet;
import dev.sinter.compiler.cli.Main;
import dev.sinter.jaxp.SinterTransformerFactory;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of {@code docs/extensions.md}, whose extension class only a loader of its own has. */
class ExtensionsManualTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private record Example(Path stylesheet, String result) {
        Source source() {
            return new StreamSource(stylesheet.toFile());
        }
    }

    @TempDir
    Path folder;

    private final List<Example> examples = new ArrayList<>();
    private Path document;
    private Path classes;
    private URLClassLoader loader;

    @BeforeEach
    void readTheManual() throws IOException {
        String manual = Files.readString(Path.of("../docs/extensions.md"));
        List<String> xml = blocks(manual, "xml");
        List<String> results = blocks(manual, "text");
        assertThat(xml).hasSize(results.size() + 1).hasSizeGreaterThan(4);
        document = Stylesheets.write(folder.resolve("order.xml"), xml.get(0));
        for (int i = 0; i < results.size(); i++) {
            examples.add(new Example(
                    Stylesheets.write(folder.resolve("example" + i + ".xsl"), xml.get(i + 1)), results.get(i)));
        }
        classes = folder.resolve("classes");
        Path java = Stylesheets.write(
                folder.resolve("Shop.java"), blocks(manual, "java").get(0));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                CLASS_PATH,
                                "-d",
                                classes.toString(),
                                java.toString()))
                .isZero();
        loader = Stylesheets.classPath(classes);
    }

    @AfterEach
    void closeTheLoader() throws IOException {
        loader.close();
    }

    private static List<String> blocks(String manual, String language) {
        return Pattern.compile("```" + language + "\\R(.*?)\\R```", Pattern.DOTALL)
                .matcher(manual)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private String run(Stylesheet stylesheet) {
        return stylesheet
                .newTransformation()
                .source(new StreamSource(document.toFile()))
                .baseOutputUri(folder.resolve("out").toString())
                .toDocument()
                .stringValue();
    }

    @Test
    void theyRunOnTheSpotAndPrecompiled() throws Exception {
        StylesheetCompiler compiler = StylesheetCompiler.standard()
                .withExtension(loader.loadClass("Shop"))
                .withJavaCalls(true);
        for (Example example : examples) {
            assertThat(run(compiler.compile(example.source()))).isEqualTo(example.result);
            compiler.writeClasses(example.source(), "manual.Example", classes);
            try (URLClassLoader precompiled = Stylesheets.classPath(classes)) {
                assertThat(run(Stylesheet.load(precompiled, "manual.Example"))).isEqualTo(example.result);
            }
        }
        assertThat(folder.resolve("first.txt")).hasContent("Kiln, small");
    }

    @Test
    void theyRunThroughJaxp() throws Exception {
        TransformerFactory factory = new SinterTransformerFactory();
        factory.setAttribute("dev.sinter.extensions", loader.loadClass("Shop"));
        factory.setFeature("jdk.xml.enableExtensionFunctions", true);
        for (Example example : examples) {
            Path result = folder.resolve("result.txt");
            factory.newTransformer(example.source())
                    .transform(new StreamSource(document.toFile()), new StreamResult(result.toFile()));
            assertThat(result).hasContent(example.result);
        }
    }

    @Test
    void theyRunOnTheCommandLineAndFromAJar() throws Exception {
        Example shop = examples.get(2);
        String jar = folder.resolve("shop.jar").toString();
        assertThat(sinter(
                        "compile",
                        "--class-path",
                        classes.toString(),
                        "--extensions",
                        "Shop",
                        "-o",
                        jar,
                        shop.stylesheet.toString()))
                .isEmpty();
        assertThat(sinter("--class-path", classes.toString(), jar, document.toString()))
                .isEqualTo(shop.result);
        assertThat(sinter(jar, document.toString())).contains("XTDE1420", "Shop");
        Example java = examples.get(3);
        assertThat(sinter("--java-calls", java.stylesheet.toString(), document.toString()))
                .isEqualTo(java.result);
    }

    private static String sinter(String... arguments) throws IOException, InterruptedException {
        return Stylesheets.java(Stream.concat(
                        Stream.of("-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH, Main.class.getName()),
                        Stream.of(arguments))
                .toArray(String[]::new));
    }
}
