package dev.sinter.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import javax.xml.transform.Templates;
import javax.xml.transform.TransformerException;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;

/** What is measured: one transformation by a compiled stylesheet, from bytes in memory to bytes in memory. */
final class Operation {
    private final Engine engine;
    private final Templates templates;
    private final byte[] source;
    private final String sourceUri;
    private final ByteArrayOutputStream result = new ByteArrayOutputStream();

    Operation(Engine engine, Workload workload) throws IOException, TransformerException {
        this.engine = engine;
        this.templates = engine.newFactory()
                .newTemplates(new StreamSource(workload.stylesheet().toFile()));
        this.source = Files.readAllBytes(workload.source());
        this.sourceUri = workload.source().toUri().toString();
    }

    /** The same operation, on the same compiled stylesheet, for another thread. */
    Operation(Operation other) {
        this.engine = other.engine;
        this.templates = other.templates;
        this.source = other.source;
        this.sourceUri = other.sourceUri;
    }

    /** A result that is right only the first time, or only until the JIT compiles the code, voids a timing. */
    void checkLastResult(int expectedHash) {
        if (outline().hashCode() != expectedHash) {
            throw new IllegalStateException("the last result differs from the one that was checked");
        }
    }

    int run() throws TransformerException {
        result.reset();
        templates
                .newTransformer()
                .transform(new StreamSource(new ByteArrayInputStream(source), sourceUri), new StreamResult(result));
        return result.size();
    }

    /** The last run's result, in the form in which results are compared. */
    String outline() {
        return outline(engine, result.toByteArray());
    }

    /** The same, of a result that any engine made of this workload. */
    String outline(Engine maker, byte[] bytes) {
        boolean indents = "yes".equals(templates.getOutputProperties().getProperty("indent"));
        return maker.anonymize(Outline.of(bytes, indents));
    }
}
