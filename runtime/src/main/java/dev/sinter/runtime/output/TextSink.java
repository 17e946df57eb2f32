package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;

/** The text output method (Serialization 3.1, 8). */
final class TextSink extends Sink {
    private final Utf8Writer writer;

    TextSink(Utf8Writer writer) {
        this.writer = writer;
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {}

    @Override
    void end(Name name) {}

    @Override
    void text(String text) {
        if (!writer.writeIfPlain(text)) {
            writer.write(text);
        }
    }

    @Override
    void text(byte[] utf8, int start, int end) {
        writer.write(utf8, start, end);
    }

    @Override
    void text(LiteralText text) {
        writer.write(text.chunk());
    }

    @Override
    void comment(String text) {}

    @Override
    void instruction(String target, String data) {}

    @Override
    void finish() {
        writer.finish();
    }
}
