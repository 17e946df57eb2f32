package dev.sinter.compiler.cli;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.jaxp.SinterTransformerFactory;
import dev.sinter.runtime.cli.Search;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Name;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerException;
import org.jspecify.annotations.Nullable;

/** What to do where the first operand is a document, not a stylesheet. */
final class FirstOperand {
    /** So much of a file is searched before it is taken for what it should be. */
    private static final int HEAD = 64 << 10;

    private FirstOperand() {}

    /** The stylesheet that a file's {@code xml-stylesheet} instructions name, or null. */
    static @Nullable Source associated(Source source, Search search) {
        File file = source.getSystemId() == null ? null : Resources.localFile(source.getSystemId());
        if (file == null || !head(file).contains("<?xml-stylesheet")) {
            return null;
        }
        SinterTransformerFactory factory = new SinterTransformerFactory();
        factory.setURIResolver(search);
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
        factory.setErrorListener(new Silence());
        try {
            return factory.getAssociatedStylesheet(source, null, null, null);
        } catch (TransformerConfigurationException failure) {
            throw failure.getCause() instanceof SinterException error
                    ? error
                    : new SinterException(
                            "XTSE0165",
                            String.valueOf(failure.getMessage()),
                            new Location(Resources.uriOf(source), 0, 0));
        }
    }

    /** A line to follow the error that a file is not a stylesheet; or nothing. */
    static String advice(String first, List<String> sources) {
        if (sources.isEmpty()) {
            return "  name a stylesheet before it, or give it an xml-stylesheet instruction\n";
        } else if (head(new File(sources.get(0))).contains(Name.XSLT_URI)) {
            return "  the stylesheet and the source seem to be swapped; name " + sources.get(0) + " first\n";
        }
        return head(new File(first)).contains("<?xml-stylesheet")
                ? "  to follow its xml-stylesheet instruction, name it alone\n"
                : "";
    }

    /** Only ASCII is right in it. A pipe gives nothing, as it can be read but once. */
    private static String head(File file) {
        try (InputStream in = file.isFile() ? Files.newInputStream(file.toPath()) : InputStream.nullInputStream()) {
            return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException unreadable) {
            return "";
        }
    }

    /** The run reads the document again, and gives the warnings then. */
    private static final class Silence implements ErrorListener {
        @Override
        public void warning(TransformerException warning) {}

        @Override
        public void error(TransformerException error) {}

        @Override
        public void fatalError(TransformerException error) {}
    }
}
