package dev.sinter.compiler.jaxp;

import static dev.sinter.compiler.jaxp.Jaxp.compile;
import static dev.sinter.compiler.jaxp.Jaxp.dom;
import static dev.sinter.compiler.jaxp.Jaxp.factory;
import static dev.sinter.compiler.jaxp.Jaxp.rootRule;
import static dev.sinter.compiler.jaxp.Jaxp.run;
import static dev.sinter.compiler.jaxp.Jaxp.stylesheet;
import static dev.sinter.compiler.jaxp.Jaxp.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.ExtensionFunction;
import dev.sinter.Stylesheet;
import dev.sinter.TransletJar;
import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.compiler.Stylesheets;
import dev.sinter.jaxp.SinterTransformerFactory;
import dev.sinter.runtime.service.CompilerService;
import dev.sinter.runtime.translet.Layout;
import dev.sinter.runtime.translet.MemoryStore;
import dev.sinter.runtime.translet.RuntimeBuild;
import dev.sinter.runtime.translet.Translet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.URIResolver;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerializationTest {
    /** What {@link #writeSources} gives. */
    private static final String RESULT = "entity data 1";

    @TempDir
    Path folder;

    /** A stylesheet with an import, an entity, a document that it reads, and a table within itself. */
    private Source writeSources() throws IOException {
        Stylesheets.write(folder.resolve("src/parts/words.ent"), "<!ENTITY word 'entity'>");
        Stylesheets.write(folder.resolve("src/data.xml"), "<d>data</d>");
        Stylesheets.write(
                folder.resolve("src/parts/part.xsl"),
                "<!DOCTYPE xsl:stylesheet SYSTEM 'words.ent'>"
                        + stylesheet(
                                rootRule(
                                        "<xsl:value-of select=\"concat('&word; ', document('../data.xml'), ' ', count(document('')/*/xsl:template))\"/>")));
        return new StreamSource(
                Stylesheets.write(folder.resolve("src/main.xsl"), stylesheet("<xsl:include href='parts/part.xsl'/>"))
                        .toFile());
    }

    private void removeSources() throws IOException {
        Files.move(folder.resolve("src"), folder.resolve("gone"));
    }

    private static byte[] bytes(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    /** It finds classes as Spark's streams do. */
    private static Object read(byte[] bytes, ClassLoader loader) throws Exception {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                return Class.forName(type.getName(), false, loader);
            }
        }.readObject();
    }

    private static Object read(byte[] bytes) throws Exception {
        return read(bytes, SerializationTest.class.getClassLoader());
    }

    /** As if another release had written it. */
    private static Templates ofAnotherBuild(Templates templates) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object value) throws IOException {
                return value instanceof byte[] jar ? sourcesOnly(jar) : value;
            }
        }) {
            out.writeObject(templates);
        }
        return (Templates) read(bytes.toByteArray());
    }

    private static byte[] sourcesOnly(byte[] jar) throws IOException {
        Map<String, byte[]> entries = Translet.find(new MemoryStore(jar), CompilerService.NAME_IN_MEMORY)
                .entries();
        entries.replaceAll((path, content) -> path.endsWith(".class")
                ? new byte[0]
                : path.startsWith(Layout.STYLESHEETS)
                        ? new String(content, UTF_8)
                                .replace(RuntimeBuild.ID, "0.0.1")
                                .getBytes(UTF_8)
                        : content);
        return MemoryStore.jarOf(entries);
    }

    @Test
    void templatesCarryAllThatTheyRead() throws Exception {
        byte[] stored = bytes(factory().newTemplates(writeSources()));
        removeSources();
        Templates templates = (Templates) read(stored);
        assertThat(templates.getOutputProperties()).containsEntry("omit-xml-declaration", "yes");
        assertThat(run(templates, "<a/>")).isEqualTo(RESULT);
        assertThat(run((Templates) read(bytes(templates)), "<a/>")).isEqualTo(RESULT);
        assertThat(run(ofAnotherBuild(templates), "<a/>")).isEqualTo(RESULT);
    }

    @Test
    void soDoTemplatesFromTheCache() throws Exception {
        TransformerFactory factory = factory();
        factory.setAttribute(SinterTransformerFactory.CACHE, folder.resolve("cache"));
        factory.newTemplates(writeSources());
        byte[] stored = bytes(factory.newTemplates(writeSources()));
        removeSources();
        assertThat(run(ofAnotherBuild((Templates) read(stored)), "<a/>")).isEqualTo(RESULT);
    }

    @Test
    void soDoTemplatesMadeOfDomsAndWhatAResolverGave() throws Exception {
        Source part = new DOMSource(dom(stylesheet(rootRule("part")), true));
        TransformerFactory factory = factory();
        factory.setURIResolver((href, base) -> part);
        Templates templates = ofAnotherBuild(
                factory.newTemplates(new DOMSource(dom(stylesheet("<xsl:include href='part'/>"), false))));
        assertThat(run(templates, "<a/>")).isEqualTo("part");
        assertThat(templates.newTransformer().getURIResolver()).isNull();
    }

    @Test
    void aSerializableResolverAndSecureProcessingTravel() throws Exception {
        Stylesheets.write(folder.resolve("secret.xml"), "<s>secret</s>");
        Path main = Stylesheets.write(
                folder.resolve("main.xsl"), stylesheet(rootRule("<xsl:value-of select=\"document('secret.xml')\"/>")));
        TransformerFactory factory = factory();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setURIResolver((URIResolver & Serializable) (href, base) -> xml("<r>resolved</r>"));
        Transformer transformer =
                ((Templates) read(bytes(factory.newTemplates(new StreamSource(main.toFile()))))).newTransformer();
        assertThat(run(transformer, xml("<a/>"))).isEqualTo("resolved");
        transformer.setURIResolver(null);
        assertThatThrownBy(() -> run(transformer, xml("<a/>"))).hasMessageStartingWith("SNTR0003");
    }

    @Test
    void aSourceDocumentCannotReadTheFilesThatTravel() throws Exception {
        Path data = Stylesheets.write(folder.resolve("data.xml"), "<d>data</d>");
        Templates templates = (Templates) read(
                bytes(compile(rootRule("<xsl:value-of select=\"concat(., doc-available('" + data.toUri() + "'))\"/>")
                        + "<xsl:variable name='v' static='yes' select=\"doc-available('" + data.toUri() + "')\"/>")));
        assertThatThrownBy(() -> run(templates, "<!DOCTYPE a [<!ENTITY e SYSTEM '" + data.toUri() + "'>]><a>&e;</a>"))
                .hasMessageStartingWith("SNTR0003");
    }

    /** Each release must open the samples of all earlier ones. */
    @Test
    void theSampleOfFormat1StillRuns() throws Exception {
        try (InputStream sample = SerializationTest.class.getResourceAsStream("/formats/1.ser")) {
            assertThat(run((Templates) read(sample.readAllBytes()), "<a/>")).isEqualTo(RESULT);
        }
    }

    @Test
    void damageIsFoundAtTheFirstRun() throws Exception {
        byte[] stored = bytes(factory().newTemplates(writeSources()));
        stored[new String(stored, StandardCharsets.ISO_8859_1).indexOf(".class") + 40] ^= 1;
        Transformer transformer = ((Templates) read(stored)).newTransformer();
        assertThatThrownBy(() -> run(transformer, xml("<a/>")))
                .isInstanceOf(TransformerException.class)
                .hasMessageStartingWith("SNTR0005");
    }

    @Test
    void theSameBuildNeedsNoCompiler() throws Exception {
        Templates templates = factory().newTemplates(writeSources());
        try (URLClassLoader runtime = runtimeAlone()) {
            assertThat(run((Templates) read(bytes(templates), runtime), "<a/>")).isEqualTo(RESULT);
            Templates old = (Templates) read(bytes(ofAnotherBuild(templates)), runtime);
            assertThatThrownBy(() -> run(old, "<a/>"))
                    .hasMessageStartingWith("SNTR0005")
                    .hasMessageContaining("0.0.1");
        }
    }

    private static URLClassLoader runtimeAlone() {
        URL runtime = Stylesheet.class.getProtectionDomain().getCodeSource().getLocation();
        return new URLClassLoader(new URL[] {runtime}, ClassLoader.getPlatformClassLoader()) {
            @Override
            public Enumeration<URL> findResources(String name) throws IOException {
                return name.startsWith("META-INF/services/")
                        ? Collections.emptyEnumeration()
                        : super.findResources(name);
            }
        };
    }

    @Test
    void aStylesheetInMemoryIsSerializable() throws Exception {
        byte[] stored = bytes(StylesheetCompiler.standard().compile(writeSources()));
        removeSources();
        assertThat(Stylesheets.run((Stylesheet) read(stored))).isEqualTo(RESULT);
    }

    @Test
    void aTransletOnTheClassPathIsSentByNameButItsTemplatesAreStoredWhole() throws Exception {
        StylesheetCompiler.standard().writeClasses(writeSources(), "p.Main", folder.resolve("classes"));
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader sender = Stylesheets.classPath(folder.resolve("classes"));
                URLClassLoader receiver = Stylesheets.classPath(folder.resolve("classes"))) {
            byte[] sent = bytes(Stylesheet.load(sender, "p.Main"));
            Thread.currentThread().setContextClassLoader(sender);
            byte[] stored = bytes(factory().newTemplates(writeSources()));
            removeSources();

            assertThat(sent.length).isLessThan(500);
            assertThat(Stylesheets.run((Stylesheet) read(sent, receiver))).isEqualTo(RESULT);
            assertThatThrownBy(() -> read(sent))
                    .isInstanceOf(ClassNotFoundException.class)
                    .hasMessageContaining("p.Main");
            assertThat(new String(stored, StandardCharsets.ISO_8859_1)).contains("p/Main$Program.class");
            assertThat(run((Templates) read(stored), "<a/>")).isEqualTo(RESULT);
        } finally {
            Thread.currentThread().setContextClassLoader(context);
        }
    }

    @Test
    void aStylesheetFromAJarIsSerializableWhileThatIsOpen() throws Exception {
        Path file = Files.write(
                folder.resolve("old.jar"),
                SerializationTest.class.getResourceAsStream("/formats/1.jar").readAllBytes());
        Stylesheet late;
        try (TransletJar jar = TransletJar.open(file)) {
            Stylesheet early = jar.stylesheet(jar.names().get(0));
            late = jar.stylesheet(jar.names().get(0));
            assertThat(Stylesheets.run((Stylesheet) read(bytes(early)))).isEqualTo(Stylesheets.run(early));
        }
        assertThatThrownBy(() -> bytes(late))
                .isInstanceOf(NotSerializableException.class)
                .hasMessageContaining("closed");
    }

    public static final class Shouting {
        @ExtensionFunction("{urn:own}shout")
        public static String shout(String text) {
            return text + "!";
        }
    }

    @Test
    void extensionsAreFoundAgainByName() throws Exception {
        TransformerFactory factory = factory();
        factory.setAttribute(SinterTransformerFactory.EXTENSIONS, Shouting.class);
        factory.setFeature("jdk.xml.enableExtensionFunctions", true);
        Templates templates = factory.newTemplates(
                xml(
                        stylesheet(
                                rootRule(
                                        "<xsl:value-of xmlns:o='urn:own' xmlns:i='xalan://java.lang.Integer' select='o:shout(i:toHexString(255))'/>"))));
        assertThat(run((Templates) read(bytes(templates)), "<a/>")).isEqualTo("ff!");
        assertThat(run(ofAnotherBuild(templates), "<a/>")).isEqualTo("ff!");
    }
}
