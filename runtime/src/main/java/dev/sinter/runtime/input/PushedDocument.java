package dev.sinter.runtime.input;

import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.tree.Vocabulary;
import javax.xml.transform.Result;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;
import org.xml.sax.ext.DefaultHandler2;

/** A source that is built from the SAX events that other software sends. It can be read once they have ended. */
public final class PushedDocument extends Relay implements Source {
    private final Forest own = new Forest(Vocabulary.NONE, SpaceRules.NONE);
    private final TreeBuilder builder = own.sourceBuilder(256, 4096);
    private final TreeHandler handler;
    private @Nullable String systemId;

    public PushedDocument(@Nullable String systemId) {
        this.systemId = systemId;
        this.handler = new TreeHandler(builder, Uris.ofSystemId(systemId));
    }

    @Override
    protected DefaultHandler2 next() {
        return handler;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        handler.setDocumentLocator(locator);
    }

    /** A tree cannot say that its text is not to be escaped, so JAXP's markers for that are dropped. */
    @Override
    public void processingInstruction(String target, String data) {
        if (!target.equals(Result.PI_DISABLE_OUTPUT_ESCAPING) && !target.equals(Result.PI_ENABLE_OUTPUT_ESCAPING)) {
            handler.processingInstruction(target, data);
        }
    }

    Tree in(Forest forest, Tree.Origin origin) {
        return forest.adopt(builder.finish(origin, 0));
    }

    @Override
    public void setSystemId(@Nullable String newSystemId) {
        systemId = newSystemId;
    }

    @Override
    public @Nullable String getSystemId() {
        return systemId;
    }
}
