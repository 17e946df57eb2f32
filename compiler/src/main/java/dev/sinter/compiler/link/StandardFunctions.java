package dev.sinter.compiler.link;

import dev.sinter.runtime.value.Name;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The functions of XPath 3.1 and XSLT 3.0, so that a mistake can be told from what is not implemented yet. */
final class StandardFunctions {
    private StandardFunctions() {}

    static boolean has(FunctionName function) {
        return Table.ALL.contains(function);
    }

    static Set<FunctionName> all() {
        return Collections.unmodifiableSet(Table.ALL);
    }

    static boolean isExtension(Name function) {
        String uri = function.uri();
        return !uri.isEmpty() && !uri.startsWith(Name.FUNCTIONS_URI) && !uri.equals(Name.SCHEMA_URI);
    }

    /** Adds functions, of the standard namespace or one below it, with each arity in a range. */
    static void add(Set<FunctionName> functions, String prefix, int fewest, int most, String localNames) {
        String uri = prefix.isEmpty() ? Name.FUNCTIONS_URI : Name.FUNCTIONS_URI + "/" + prefix;
        for (String local : localNames.split(" ", -1)) {
            for (int arity = fewest; arity <= most; arity++) {
                functions.add(new FunctionName(new Name(prefix, uri, local), arity));
            }
        }
    }

    /** Apart, since only a stylesheet that calls something unknown needs it. */
    private static final class Table {
        static final Set<FunctionName> ALL = new HashSet<>();

        static {
            add(
                    ALL,
                    "",
                    0,
                    0,
                    "available-environment-variables available-system-properties current current-date"
                            + " current-dateTime current-group current-grouping-key current-merge-key current-output-uri"
                            + " current-time default-collation default-language false implicit-timezone last position"
                            + " static-base-uri true");
            add(
                    ALL,
                    "",
                    0,
                    1,
                    "base-uri collection copy-of current-merge-group data document-uri generate-id"
                            + " has-children local-name name namespace-uri nilled node-name normalize-space number path"
                            + " random-number-generator root snapshot string string-length uri-collection");
            add(ALL, "", 0, 3, "error");
            add(
                    ALL,
                    "",
                    1,
                    1,
                    "abs accumulator-after accumulator-before avg boolean ceiling codepoints-to-string count"
                            + " day-from-date day-from-dateTime days-from-duration doc doc-available element-available empty"
                            + " encode-for-uri environment-variable escape-html-uri exactly-one exists floor function-arity"
                            + " function-name head hours-from-dateTime hours-from-duration hours-from-time in-scope-prefixes"
                            + " innermost iri-to-uri local-name-from-QName lower-case minutes-from-dateTime"
                            + " minutes-from-duration minutes-from-time month-from-date month-from-dateTime"
                            + " months-from-duration namespace-uri-from-QName not one-or-more outermost parse-ietf-date"
                            + " parse-xml parse-xml-fragment prefix-from-QName regex-group reverse seconds-from-dateTime"
                            + " seconds-from-duration seconds-from-time stream-available string-to-codepoints system-property"
                            + " tail timezone-from-date timezone-from-dateTime timezone-from-time transform type-available"
                            + " unordered upper-case year-from-date year-from-dateTime years-from-duration zero-or-one");
            add(
                    ALL,
                    "",
                    1,
                    2,
                    "adjust-date-to-timezone adjust-dateTime-to-timezone adjust-time-to-timezone"
                            + " collation-key distinct-values document element-with-id function-available id idref json-doc"
                            + " json-to-xml lang load-xquery-module max min normalize-unicode parse-json resolve-uri round"
                            + " round-half-to-even serialize string-join sum trace unparsed-entity-public-id"
                            + " unparsed-entity-uri unparsed-text unparsed-text-available unparsed-text-lines xml-to-json");
            add(ALL, "", 1, 3, "sort tokenize");
            add(
                    ALL,
                    "",
                    2,
                    2,
                    "QName apply codepoint-equal concat dateTime filter for-each format-date format-dateTime"
                            + " format-time function-lookup namespace-uri-for-prefix remove resolve-QName");
            add(
                    ALL,
                    "",
                    2,
                    3,
                    "analyze-string compare contains contains-token deep-equal ends-with format-integer"
                            + " format-number index-of key matches starts-with subsequence substring substring-after"
                            + " substring-before");
            add(ALL, "", 3, 3, "fold-left fold-right for-each-pair insert-before translate");
            add(ALL, "", 3, 4, "replace");
            add(ALL, "", 5, 5, "format-date format-dateTime format-time");
            add(ALL, "math", 0, 0, "pi");
            add(ALL, "math", 1, 1, "acos asin atan cos exp exp10 log log10 sin sqrt tan");
            add(ALL, "math", 2, 2, "atan2 pow");
            add(ALL, "map", 1, 1, "keys merge size");
            add(ALL, "map", 2, 2, "contains entry find for-each get merge remove");
            add(ALL, "map", 3, 3, "put");
            add(ALL, "array", 1, 1, "flatten head join reverse size sort tail");
            add(ALL, "array", 2, 2, "append filter for-each get remove sort subarray");
            add(ALL, "array", 3, 3, "fold-left fold-right for-each-pair insert-before put sort subarray");
            for (String type : List.of("NMTOKENS", "IDREFS", "ENTITIES", "error")) {
                ALL.add(new FunctionName(new Name("xs", Name.SCHEMA_URI, type), 1));
            }
        }
    }
}
