package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.transform.Result;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.AttributesImpl;

/** Reports a result as SAX events. */
final class SaxSink extends Sink {
    private final ContentHandler handler;
    private final @Nullable LexicalHandler lexical;
    private final AttributesImpl reported = new AttributesImpl();

    /** The prefixes that each open element declares. */
    private final Deque<List<String>> declared = new ArrayDeque<>();

    SaxSink(ContentHandler handler, @Nullable LexicalHandler lexical) {
        this.handler = handler;
        this.lexical = lexical;
        try {
            handler.startDocument();
        } catch (SAXException failure) {
            throw refused(failure);
        }
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        reported.clear();
        for (int i = 0; i < attributes.size(); i++) {
            Name own = attributes.get(i).name;
            reported.addAttribute(
                    own.uri(),
                    own.local(),
                    own.lexical(),
                    "CDATA",
                    attributes.get(i).value());
        }
        List<String> prefixes = inScope.prefixesChangedFrom(outer);
        declared.push(prefixes);
        try {
            for (String prefix : prefixes) {
                handler.startPrefixMapping(prefix, inScope.uriOf(prefix));
            }
            handler.startElement(name.uri(), name.local(), name.lexical(), reported);
        } catch (SAXException failure) {
            throw refused(failure);
        }
    }

    @Override
    void end(Name name) {
        try {
            handler.endElement(name.uri(), name.local(), name.lexical());
            for (String prefix : declared.pop()) {
                handler.endPrefixMapping(prefix);
            }
        } catch (SAXException failure) {
            throw refused(failure);
        }
    }

    @Override
    void text(String text) {
        try {
            handler.characters(text.toCharArray(), 0, text.length());
        } catch (SAXException failure) {
            throw refused(failure);
        }
    }

    @Override
    void unescaped(String text) {
        instruction(Result.PI_DISABLE_OUTPUT_ESCAPING, "");
        text(text);
        instruction(Result.PI_ENABLE_OUTPUT_ESCAPING, "");
    }

    @Override
    void cdata(String text) {
        try {
            if (lexical != null) {
                lexical.startCDATA();
            }
            text(text);
            if (lexical != null) {
                lexical.endCDATA();
            }
        } catch (SAXException failure) {
            throw refused(failure);
        }
    }

    @Override
    void documentType(String name, @Nullable String publicId, @Nullable String systemId) {
        try {
            if (lexical != null) {
                lexical.startDTD(name, publicId, systemId);
                lexical.endDTD();
            }
        } catch (SAXException failure) {
            throw refused(failure);
        }
    }

    @Override
    void comment(String text) {
        try {
            if (lexical != null) {
                lexical.comment(text.toCharArray(), 0, text.length());
            }
        } catch (SAXException failure) {
            throw refused(failure);
        }
    }

    @Override
    void instruction(String target, String data) {
        try {
            handler.processingInstruction(target, data);
        } catch (SAXException failure) {
            throw refused(failure);
        }
    }

    @Override
    void finish() {
        try {
            handler.endDocument();
        } catch (SAXException failure) {
            throw refused(failure);
        }
    }

    private static Fault refused(SAXException failure) {
        return new Fault(Fault.UNWRITABLE, "the result's handler failed: " + failure.getMessage(), failure);
    }
}
