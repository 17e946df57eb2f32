package dev.sinter.conformance;

import dev.sinter.runtime.input.CollectionMembers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerException;
import javax.xml.transform.URIResolver;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.XdmNode;

/** Serves the documents that a case's environment declares, and refuses every URL that is not a local file. */
final class LocalResolver implements URIResolver {
    private static final Pattern REMOTE = Pattern.compile("(?i)(?!file:)[a-z][a-z0-9+.-]+:.*|(file:)?//[^/].*");

    private final Case testCase;

    LocalResolver(Case testCase) {
        this.testCase = testCase;
    }

    @Override
    public Source resolve(String reference, String base) throws TransformerException {
        String uri = absolute(reference.strip(), base);
        for (XdmNode setting : testCase.settings()) {
            String declared = setting.attribute("uri");
            if (declared != null && Set.of("source", "resource", "collection").contains(Xdm.name(setting))) {
                String wanted = declared.isEmpty() ? CollectionMembers.DEFAULT : declared;
                if (uri.equals(absolute(wanted, setting.getBaseURI().toString()))) {
                    return Xdm.name(setting).equals("collection") ? listOf(setting) : served(setting, uri);
                }
            }
        }
        Applicability.checkPresent(uri);
        if (REMOTE.matcher(uri).matches()) {
            throw new TransformerException("the runner reads only local files, not " + uri);
        }
        return null;
    }

    /** In the XPath suite, a document has the URI under which it is served. */
    private Source served(XdmNode setting, String uri) {
        if (!testCase.isXPath() || !Xdm.name(setting).equals("source")) {
            return sourceOf(setting);
        }
        try {
            return new StreamSource(new ByteArrayInputStream(Files.readAllBytes(Xdm.file(setting))), uri);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String absolute(String reference, String base) {
        try {
            URI uri = base == null ? URI.create(reference) : URI.create(base).resolve(reference);
            return uri.toString().replace("file:///", "file:/");
        } catch (IllegalArgumentException malformed) {
            return base != null && REMOTE.matcher(base).matches() ? base : reference;
        }
    }

    private static Source listOf(XdmNode collection) {
        StringBuilder list = new StringBuilder("<collection>");
        for (XdmNode member : Xdm.elements(collection)) {
            if (!Xdm.name(member).equals("source")) {
                throw new Unjudgeable("the API cannot take a collection of other things than documents");
            }
            list.append("<doc href=\"")
                    .append(Xdm.escaped(member.attribute("file")))
                    .append("\"/>");
        }
        return new StreamSource(
                new StringReader(list + "</collection>"),
                collection.getBaseURI().toString());
    }

    static Source sourceOf(XdmNode source) {
        if (source.attribute("file") != null) {
            return new StreamSource(Xdm.file(source).toFile());
        }
        String content = Xdm.elements(source, "content").get(0).getStringValue();
        return new StreamSource(
                new StringReader(content.stripLeading()), source.getBaseURI().toString());
    }

    /** For what no resolver sees, such as a DTD: the JVM asks this selector before it opens any connection. */
    static ProxySelector refusingSelector() {
        return new ProxySelector() {
            @Override
            public List<Proxy> select(URI uri) {
                throw new IllegalArgumentException("the runner opens no connection, such as to " + uri);
            }

            @Override
            public void connectFailed(URI uri, SocketAddress address, IOException cause) {
                throw new UncheckedIOException(cause);
            }
        };
    }
}
