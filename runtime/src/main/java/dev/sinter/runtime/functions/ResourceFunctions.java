package dev.sinter.runtime.functions;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.CollectionMembers;
import dev.sinter.runtime.input.TextResource;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.XmlChars;
import java.io.StringReader;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/** Functions that read texts and collections, or parse strings (Functions and Operators 3.1, 14.6 and 14.7). */
public final class ResourceFunctions {
    private ResourceFunctions() {}

    @Function("fn:unparsed-text($href as xs:string?, $encoding as xs:string := '') as xs:string?")
    public static @Nullable String unparsedText(Run run, StaticContext context, @Nullable Item href, String encoding) {
        return href == null
                ? null
                : TextResource.checked(run.text(href.string(), context.baseUri(), encoding), href.string());
    }

    @Function("fn:unparsed-text-lines($href as xs:string?, $encoding as xs:string := '') as xs:string*")
    public static Sequence unparsedTextLines(Run run, StaticContext context, @Nullable Item href, String encoding) {
        ItemList lines = new ItemList();
        String text = unparsedText(run, context, href, encoding);
        if (text != null) {
            text.lines().forEach(line -> lines.add(StringValue.of(line)));
        }
        return lines;
    }

    @Function("fn:unparsed-text-available($href as xs:string?, $encoding as xs:string := '') as xs:boolean")
    public static boolean unparsedTextAvailable(Run run, StaticContext context, @Nullable Item href, String encoding) {
        try {
            return unparsedText(run, context, href, encoding) != null;
        } catch (Fault unavailable) {
            return false;
        }
    }

    @Function("fn:collection($uri as xs:string? := ()) as item()*")
    public static Sequence collection(Run run, StaticContext context, @Nullable Item uri) {
        NodeList nodes = new NodeList();
        Sequence members = uriCollection(run, context, uri);
        for (int i = 0; i < members.size(); i++) {
            DocumentFunctions.fetch(run, context, members.get(i), context.baseUri(), nodes);
        }
        return nodes;
    }

    @Function("fn:uri-collection($uri as xs:string? := ()) as xs:anyURI*")
    public static Sequence uriCollection(Run run, StaticContext context, @Nullable Item uri) {
        ItemList uris = new ItemList();
        for (String member :
                run.collection(uri == null ? CollectionMembers.DEFAULT : uri.string(), context.baseUri())) {
            uris.add(StringValue.uri(member));
        }
        return uris;
    }

    @Function("fn:parse-xml($text as xs:string?) as document-node()?")
    public static @Nullable Item parseXml(Run run, StaticContext context, @Nullable Item text) {
        return text == null ? null : copyOfChildren(run, context, parse(run, context, text.string()), 0);
    }

    @Function("fn:parse-xml-fragment($text as xs:string?) as document-node()?")
    public static @Nullable Item parseXmlFragment(Run run, StaticContext context, @Nullable Item text) {
        if (text == null) {
            return null;
        }
        String content = text.string();
        boolean isDeclared = content.startsWith("<?xml") && content.length() > 5 && XmlChars.isSpace(content.charAt(5));
        int end = isDeclared ? content.indexOf("?>") + 2 : 0;
        String declaration = content.substring(0, end);
        if (isDeclared && (!declaration.contains("encoding") || declaration.contains("standalone"))) {
            throw new Fault("FODC0006", "a fragment's declaration needs an encoding, and cannot have standalone");
        }
        String prolog = declaration.contains("version") ? declaration : "";
        return copyOfChildren(run, context, parse(run, context, prolog + "<f>" + content.substring(end) + "</f>"), 1);
    }

    private static Tree parse(Run run, StaticContext context, String text) {
        try {
            return run.resources()
                    .forStrangers()
                    .parse(
                            new StreamSource(new StringReader(text), context.baseUri()),
                            new Forest(Vocabulary.NONE, SpaceRules.NONE));
        } catch (SinterException malformed) {
            throw new Fault("FODC0006", "the string is not well-formed XML: " + malformed.description());
        }
    }

    /** The copy has the run's names and no document URI, and keeps its whitespace. */
    private static Item copyOfChildren(Run run, StaticContext context, Tree tree, int parent) {
        TreeOutput out = run.newDocument();
        for (int child = tree.firstChild(parent); child < tree.end(parent); child = tree.end(child)) {
            out.copy(tree, child, true);
        }
        return new Node(out.finish(context.baseUri()), 0);
    }

    /** A stylesheet is not trusted with the environment, and the specification lets a processor hide it. */
    @Function("fn:available-environment-variables() as xs:string*")
    public static Sequence availableEnvironmentVariables() {
        return Sequence.EMPTY;
    }

    @Function("fn:environment-variable($name as xs:string) as xs:string?")
    public static @Nullable String environmentVariable(String name) {
        return null;
    }
}
