package dev.sinter.runtime.xinclude;

import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.Locator;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Where the events of all the files go, and the place in the one that is being read. */
final class Merged implements Locator {
    final ContentHandler content;
    final LexicalHandler lexical;
    final DTDHandler declarations;
    Locator place = new LocatorImpl();

    Merged(ContentHandler content, LexicalHandler lexical, DTDHandler declarations) {
        this.content = content;
        this.lexical = lexical;
        this.declarations = declarations;
    }

    @Override
    public String getPublicId() {
        return place.getPublicId();
    }

    @Override
    public String getSystemId() {
        return place.getSystemId();
    }

    @Override
    public int getLineNumber() {
        return place.getLineNumber();
    }

    @Override
    public int getColumnNumber() {
        return place.getColumnNumber();
    }
}
