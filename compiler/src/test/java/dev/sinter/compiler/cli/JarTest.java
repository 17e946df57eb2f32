package dev.sinter.compiler.cli;

import static dev.sinter.compiler.Stylesheets.classPath;
import static dev.sinter.compiler.Stylesheets.java;
import static dev.sinter.compiler.Stylesheets.module;
import static dev.sinter.compiler.Stylesheets.printing;
import static dev.sinter.compiler.Stylesheets.run;
import static dev.sinter.compiler.Stylesheets.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.ReadOptions;
import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.TransletJar;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.translet.Descriptor;
import dev.sinter.runtime.translet.Layout;
import dev.sinter.runtime.translet.RuntimeBuild;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.URIResolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JarTest {
    /** What each jar in {@code src/test/resources/formats} prints. */
    private static final String GREETING = "Hello, input, from an entity, a module, a document and a text; fast 2";

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void aStandaloneJarRunsByItselfAndLinksNoLambdaOfItsOwn() throws Exception {
        Path jar = compile("--standalone", stylesheet("main.xsl", "<xsl:param name='p'/>" + printing("$p, /a")));
        String source = write(folder.resolve("a.xml"), "<a>text</a>").toString();

        assertThat(java("-jar", jar.toString(), "-p", "p=given", source)).isEqualTo("given text");
        assertThat(java("-jar", jar.toString(), "--param", "p", "1.50", source)).isEqualTo("1.5 text");
        assertThat(java("-jar", jar.toString(), "--param", "p", "1 + 1", source))
                .contains("--param p takes only a literal");
        assertThat(java("-verbose:class", "-jar", jar.toString(), source))
                .contains("dev.sinter.runtime.input.XmlScanner")
                .doesNotContain("xerces", "java.util.regex.", "ObjectMethods", "cli.Batch", "cli.Catalogs", "xinclude")
                .doesNotContainPattern("dev\\.sinter\\S*\\$\\$Lambda");
    }

    @Test
    void oneOfSeveralStylesheetsIsChosenByName() throws IOException {
        String jar = compile(
                        "--package", "a.b", stylesheet("one.xsl", printing("1")), stylesheet("two.xsl", printing("2")))
                .toString();

        assertThat(sinter(3, jar, "-")).contains("--stylesheet one of a.b.One, a.b.Two");
        assertThat(sinter(0, "--stylesheet", "Two", jar, "-")).isEqualTo("2");
        assertThat(sinter(3, "--strict", jar, "-")).contains("compiled already");
    }

    @Test
    void theSameSourcesGiveTheSameJarAndAMistakeLeavesItAsItWas() throws IOException {
        byte[] first = Files.readAllBytes(compile(stylesheet("main.xsl", printing("1"))));
        Path jar = compile(stylesheet("elsewhere/main.xsl", printing("1")));

        assertThat(sinter(5, "compile", "-o", jar.toString(), stylesheet("main.xsl", printing("$none"))))
                .contains("main.xsl:2:");
        assertThat(jar).hasBinaryContent(first);
    }

    @Test
    void aJarCanBeClosedAndItsClassesUnloaded() throws Exception {
        write(folder.resolve("data.xml"), "<a>data</a>");
        TransletJar jar = TransletJar.open(compile(stylesheet("main.xsl", printing("doc('data.xml')"))));
        List<Stylesheet> held =
                new ArrayList<>(List.of(jar.stylesheet(jar.names().get(0))));
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        URIResolver noting = (href, base) -> {
            StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).forEach(frame -> {
                if (frame.getClassName().startsWith("translet.")) {
                    loaders.add(new WeakReference<>(frame.getDeclaringClass().getClassLoader()));
                }
            });
            return null;
        };

        assertThat(run(held.get(0)
                        .newTransformation()
                        .readOptions(ReadOptions.standard().withResolver(noting))))
                .isEqualTo("data");
        jar.close();
        assertThatThrownBy(() -> run(held.get(0))).hasMessageContaining("has been closed");
        held.clear();
        for (int turn = 0; turn < 20 && loaders.get(0).get() != null; turn++) {
            System.gc();
        }
        assertThat(loaders.get(0).get()).isNull();
    }

    @Test
    void aDamagedJarGetsAClearMessage() throws IOException {
        Path jar = compile(stylesheet("main.xsl", printing("'marker'")));
        byte[] whole = Files.readAllBytes(jar);

        Files.writeString(
                jar,
                new String(whole, StandardCharsets.ISO_8859_1).replace("marker", "market"),
                StandardCharsets.ISO_8859_1);
        assertThat(sinter(4, jar.toString(), "-"))
                .contains("SNTR0005", "is damaged")
                .hasLineCount(1);
        Files.write(jar, Arrays.copyOf(whole, whole.length / 2));
        assertThat(sinter(4, jar.toString(), "-"))
                .contains("SNTR0005", "damaged, or not a jar")
                .hasLineCount(1);
        assertThat(sinter(4, "upgrade", jar.toString())).contains("SNTR0005");
        assertThat(sinter(4, folder.resolve("none.jar").toString())).contains("no such file");
    }

    @Test
    void aJarFromANewerSinterGetsAClearMessage() throws IOException {
        Path jar = compile(stylesheet("main.xsl", ""));
        editDescriptor(jar, "translet " + Descriptor.FORMAT, "translet " + (Descriptor.FORMAT + 1));

        assertThat(sinter(4, jar.toString(), "-")).contains("SNTR0005", "from a newer Sinter");
    }

    static IntStream formats() {
        return IntStream.rangeClosed(1, Descriptor.FORMAT);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aJarOfEachFormatRunsAsItIsAndAfterAnUpgrade(int format) throws Exception {
        Path jar = Files.copy(Path.of("src/test/resources/formats/" + format + ".jar"), folder.resolve("old.jar"));

        for (String outcome : List.of("is upgraded", "is up to date")) {
            assertThat(sinter(0, jar.toString(), "-")).isEqualTo(GREETING);
            try (URLClassLoader loader = classPath(jar)) {
                Class<?> type = loader.loadClass("formats.Greeting");
                Object entry = type.getMethod("setWord", String.class)
                        .invoke(type.getConstructor().newInstance(), "Hi");
                assertThat(run((Transformation) type.getMethod("transformation").invoke(entry)))
                        .isEqualTo(GREETING.replace("Hello", "Hi"));
            }
            assertThat(sinter(0, "upgrade", jar.toString())).contains(outcome);
        }
    }

    @Test
    void withoutACompilerAJarOfAnotherReleaseSaysWhatToDoAndAnUpgradeMendsIt() throws Exception {
        Path jar = compile(
                "--standalone", stylesheet("main.xsl", "<xsl:template name='xsl:initial-template'>ran</xsl:template>"));
        editDescriptor(jar, RuntimeBuild.ID, "0.0.1");
        Path program = write(folder.resolve("Load.java"), """
                class Load {
                    public static void main(String[] arguments) {
                        dev.sinter.Stylesheet.load(ClassLoader.getSystemClassLoader(), "translet.Main");
                    }
                }""");
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Files.writeString(zip.getPath("own.txt"), "kept");
        }

        assertThat(java("-cp", jar.toString(), program.toString()))
                .contains("SNTR0005", "Sinter 0.0.1", "sinter upgrade");
        sinter(0, "upgrade", jar.toString());
        assertThat(java("-cp", jar.toString(), program.toString())).isEmpty();
        assertThat(java("-jar", jar.toString())).isEqualTo("ran");
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            assertThat(zip.getPath("own.txt")).hasContent("kept");
        }
    }

    private void editDescriptor(Path jar, String from, String to) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Path descriptor = zip.getPath(Layout.STYLESHEETS + "translet.Main");
            Files.writeString(descriptor, Files.readString(descriptor).replace(from, to));
        }
    }

    private String stylesheet(String name, String declarations) throws IOException {
        return write(folder.resolve(name), module(declarations)).toString();
    }

    private Path compile(String... arguments) {
        Path jar = folder.resolve("out.jar");
        sinter(
                0,
                Stream.concat(Stream.of("compile", "-o", jar.toString()), Stream.of(arguments))
                        .toArray(String[]::new));
        return jar;
    }

    /** Returns what it prints on both streams. */
    private String sinter(int status, String... arguments) {
        printed.reset();
        InputStream in = new ByteArrayInputStream("<a>input</a>".getBytes(StandardCharsets.UTF_8));
        int actual =
                Main.run(new Terminal(in, printed, new PrintStream(printed, true, StandardCharsets.UTF_8)), arguments);
        String text = printed.toString(StandardCharsets.UTF_8);
        assertThat(actual).as(text).isEqualTo(status);
        return text;
    }
}
