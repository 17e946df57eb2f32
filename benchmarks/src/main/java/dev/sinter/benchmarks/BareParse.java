package dev.sinter.benchmarks;

import java.io.File;
import java.io.IOException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses a file with the JDK's SAX parser, and does nothing with it. */
public final class BareParse {
    private BareParse() {}

    public static void main(String[] arguments) throws IOException, ParserConfigurationException, SAXException {
        // Each &amp; counts towards these limits.
        System.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        System.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        SAXParserFactory.newDefaultNSInstance().newSAXParser().parse(new File(arguments[0]), new DefaultHandler());
    }
}
