package dev.sinter.jaxp;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.BaseUris;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.ResultOutput;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/** Finds the stylesheets that the {@code xml-stylesheet} instructions of a document's prolog name. */
final class AssociatedStylesheets {
    private static final String UNREADABLE = "XTSE0165";
    private static final Name TARGET = Name.of("xml-stylesheet");

    private final Resources resources;
    private final Tree document;

    AssociatedStylesheets(Source source, Resources resources) {
        this.resources = resources;
        this.document = parse(source);
    }

    private Tree parse(Source source) {
        return resources.parse(source, new Forest(Vocabulary.NONE, SpaceRules.NONE));
    }

    /** Null if none matches. Several count as a list of imports. */
    @Nullable
    Source matching(@Nullable String media, @Nullable String title, @Nullable String charset) {
        List<String> references = new ArrayList<>();
        for (int node = 1; node < document.size() && document.kind(node) != Kind.ELEMENT; node++) {
            if (document.name(node).equals(TARGET)) {
                StylesheetInstruction instruction = new StylesheetInstruction(document.string(node));
                if (instruction.namesXslt(media, title, charset)) {
                    references.add(instruction.href());
                }
            }
        }
        if (references.isEmpty()) {
            return null;
        }
        return references.size() == 1 ? module(references.get(0)) : importing(references);
    }

    private Source module(String reference) {
        int hash = reference.indexOf('#');
        if (hash < 0) {
            return resolve(reference);
        }
        Tree host = hash == 0 ? document : parse(resolve(reference.substring(0, hash)));
        return copyOf(host, identified(host, reference.substring(hash + 1)));
    }

    private Source resolve(String reference) {
        return resources.resolve(reference, document.origin().baseUri(), UNREADABLE);
    }

    /** As for {@code xsl:import}, an attribute named {@code id} need not be declared as an ID. */
    private static int identified(Tree host, String id) {
        int element = host.elementWithId(id);
        Name plain = Name.of("id");
        for (int node = 1; element == Tree.NO_NODE && node < host.size(); node++) {
            if (host.kind(node) == Kind.ATTRIBUTE
                    && host.name(node).equals(plain)
                    && XmlChars.trim(host.string(node)).equals(id)) {
                element = host.parent(node);
            }
        }
        if (element == Tree.NO_NODE) {
            throw new Fault(UNREADABLE, "xml-stylesheet names the id '" + id + "', which no element has");
        }
        return element;
    }

    /** The document may have been a stream, which cannot be read again. */
    private static Source copyOf(Tree host, int element) {
        org.w3c.dom.Document copy;
        try {
            copy = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK cannot make a DOM", e);
        }
        ResultOutput out = ResultOutput.to(copy, null, false);
        out.copy(host, element, true);
        out.finish();
        return new DOMSource(copy, BaseUris.of(host, host.parent(element)));
    }

    private Source importing(List<String> references) {
        StringBuilder text = new StringBuilder("<transform version='3.0' xmlns='" + Name.XSLT_URI + "'>");
        for (String reference : references) {
            String escaped =
                    reference.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;");
            text.append("<import href='").append(escaped).append("'/>");
        }
        return new StreamSource(
                new StringReader(text + "</transform>"), document.origin().baseUri());
    }
}
