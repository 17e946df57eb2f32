package dev.sinter.compiler.link;

import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.ListType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.SimpleType;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The functions that have no method in the runtime, because the lowering builds them from the forms of the core. */
final class LoweredFunctions {
    /** No type in these has a comma or a dollar sign, so the dollar signs count the parameters. */
    private static final String SIGNATURES = """
            accumulator-after($name as xs:string) as item()*
            accumulator-before($name as xs:string) as item()*
            boolean($value as item()*) as xs:boolean
            concat($first as xs:anyAtomicType?, $second as xs:anyAtomicType?) as xs:string
            count($items as item()*) as xs:integer
            current() as item()
            current-group() as item()*
            current-grouping-key() as xs:anyAtomicType*
            current-merge-group() as item()*
            current-merge-group($source as xs:string) as item()*
            current-merge-key() as xs:anyAtomicType*
            current-output-uri() as xs:anyURI?
            data() as xs:anyAtomicType*
            data($items as item()*) as xs:anyAtomicType*
            element-available($name as xs:string) as xs:boolean
            empty($items as item()*) as xs:boolean
            exists($items as item()*) as xs:boolean
            false() as xs:boolean
            format-number($value as xs:numeric?, $picture as xs:string) as xs:string
            format-number($value as xs:numeric?, $picture as xs:string, $format as xs:string?) as xs:string
            function-available($name as xs:string) as xs:boolean
            function-available($name as xs:string, $arity as xs:integer) as xs:boolean
            function-lookup($name as xs:QName, $arity as xs:integer) as function(*)?
            key($name as xs:string, $values as xs:anyAtomicType*) as node()*
            key($name as xs:string, $values as xs:anyAtomicType*, $top as node()) as node()*
            last() as xs:integer
            not($value as item()*) as xs:boolean
            number() as xs:double
            number($value as xs:anyAtomicType?) as xs:double
            position() as xs:integer
            regex-group($group as xs:integer) as xs:string
            static-base-uri() as xs:anyURI?
            string() as xs:string
            string($item as item()?) as xs:string
            true() as xs:boolean
            type-available($name as xs:string) as xs:boolean
            """;

    private static final String OF_EXSLT = """
            exsl:node-set($value as item()*) as node()*
            dyn:evaluate($expression as xs:string?) as item()*
            dyn:map($nodes as node()*, $expression as xs:string?) as node()*
            dyn:closure($nodes as node()*, $expression as xs:string?) as node()*
            dyn:sum($nodes as node()*, $expression as xs:string?) as xs:double
            dyn:min($nodes as node()*, $expression as xs:string?) as xs:double
            dyn:max($nodes as node()*, $expression as xs:string?) as xs:double
            """;

    /** The text of each one's signature. */
    static final Map<FunctionName, String> ALL = all();

    private LoweredFunctions() {}

    private static Map<FunctionName, String> all() {
        Map<FunctionName, String> all = new HashMap<>();
        for (String signature : SIGNATURES.strip().split("\n", -1)) {
            add(all, new Name("", Name.FUNCTIONS_URI, signature.substring(0, signature.indexOf('('))), signature);
        }
        for (String signature : OF_EXSLT.strip().split("\n", -1)) {
            add(
                    all,
                    Objects.requireNonNull(
                            ExsltModules.PREFIXES.expand(signature.substring(0, signature.indexOf('(')), "")),
                    signature);
        }
        for (ListType type : ListType.values()) {
            addConstructor(all, type, type.itemType() + "*");
        }
        for (AtomicType type : AtomicType.values()) {
            if (type != AtomicType.ANY_ATOMIC && type != AtomicType.NOTATION) {
                addConstructor(all, type, type + "?");
            }
        }
        return all;
    }

    private static void addConstructor(Map<FunctionName, String> all, SimpleType type, String result) {
        add(
                all,
                new Name("xs", Name.SCHEMA_URI, type.localName()),
                type + "($value as xs:anyAtomicType?) as " + result);
    }

    private static void add(Map<FunctionName, String> all, Name name, String signature) {
        all.put(
                new FunctionName(
                        name, signature.length() - signature.replace("$", "").length()),
                signature);
    }
}
