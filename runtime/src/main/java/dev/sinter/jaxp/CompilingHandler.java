package dev.sinter.jaxp;

import dev.sinter.runtime.input.EventRepair;
import dev.sinter.runtime.input.RecordedEvents;
import dev.sinter.runtime.input.Relay;
import javax.xml.transform.Templates;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.TemplatesHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Compiles the SAX events that it is sent, at the end of the document. */
final class CompilingHandler extends Relay implements TemplatesHandler {
    private final TransformerFactory factory;
    private RecordedEvents module = new RecordedEvents();
    private EventRepair events = new EventRepair(module, false);
    private @Nullable String systemId;
    private @Nullable Templates templates;

    CompilingHandler(TransformerFactory factory) {
        this.factory = factory;
    }

    @Override
    protected DefaultHandler2 next() {
        return events;
    }

    @Override
    public void setDocumentLocator(@Nullable Locator locator) {
        events.setDocumentLocator(locator);
    }

    @Override
    public void endDocument() throws SAXException {
        templates = null;
        try {
            events.endDocument();
            if (systemId != null) {
                module.setSystemId(systemId);
            }
            templates = factory.newTemplates(module);
        } catch (TransformerConfigurationException failure) {
            throw new SAXException(failure.getMessage(), failure);
        } finally {
            module = new RecordedEvents();
            events = new EventRepair(module, false);
        }
    }

    @Override
    public @Nullable Templates getTemplates() {
        return templates;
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
