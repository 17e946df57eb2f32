package dev.sinter.compiler.link;

import dev.sinter.runtime.exslt.ExsltCommon;
import dev.sinter.runtime.exslt.ExsltDatePatterns;
import dev.sinter.runtime.exslt.ExsltDates;
import dev.sinter.runtime.exslt.ExsltDurations;
import dev.sinter.runtime.exslt.ExsltMath;
import dev.sinter.runtime.exslt.ExsltRegexes;
import dev.sinter.runtime.exslt.ExsltSets;
import dev.sinter.runtime.exslt.ExsltStrings;
import dev.sinter.runtime.exslt.StoredExpression;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.List;
import java.util.Map;

/** The namespaces of the extension functions that are built in. A module's classes are loaded only when it is asked for. */
public final class ExsltModules {
    public static final String COMMON_URI = "http://exslt.org/common";
    public static final String DYNAMIC_URI = "http://exslt.org/dynamic";
    public static final Name NODE_SET = new Name("exsl", COMMON_URI, "node-set");

    private static final Name EVALUATE = new Name("dyn", DYNAMIC_URI, "evaluate");
    private static final String SAXON_6_URI = "http://icl.com/saxon";
    private static final String STRINGS_URI = "http://exslt.org/strings";
    private static final String MATH_URI = "http://exslt.org/math";
    private static final String SETS_URI = "http://exslt.org/sets";
    private static final String DATES_URI = "http://exslt.org/dates-and-times";
    private static final String REGEXES_URI = "http://exslt.org/regular-expressions";

    /** The prefixes that the signatures use. */
    static final Namespaces PREFIXES = Namespaces.NONE
            .with("exsl", COMMON_URI)
            .with("dyn", DYNAMIC_URI)
            .with("saxon", SAXON_6_URI)
            .with("str", STRINGS_URI)
            .with("num", MATH_URI)
            .with("set", SETS_URI)
            .with("date", DATES_URI)
            .with("regexp", REGEXES_URI);

    private ExsltModules() {}

    static List<Class<?>> classesOf(String uri) {
        return switch (uri) {
            case COMMON_URI -> List.of(ExsltCommon.class);
            case STRINGS_URI -> List.of(ExsltStrings.class);
            case MATH_URI -> List.of(ExsltMath.class);
            case SETS_URI -> List.of(ExsltSets.class);
            case DATES_URI -> List.of(ExsltDates.class, ExsltDurations.class, ExsltDatePatterns.class);
            case REGEXES_URI -> List.of(ExsltRegexes.class);
            case SAXON_6_URI -> List.of(StoredExpression.class);
            default -> List.of();
        };
    }

    /** The EXSLT functions that an engine had under names of its own, by their local names there. */
    static Map<String, Name> aliasesIn(String uri) {
        return switch (uri) {
            case "http://xml.apache.org/xalan",
                    "http://xml.apache.org/xslt",
                    "xalan://org.apache.xalan.lib.Extensions" ->
                Map.of(
                        "nodeset", NODE_SET,
                        "evaluate", EVALUATE,
                        "tokenize", new Name("str", STRINGS_URI, "tokenize"),
                        "distinct", new Name("set", SETS_URI, "distinct"),
                        "difference", new Name("set", SETS_URI, "difference"),
                        "intersection", new Name("set", SETS_URI, "intersection"));
            case "http://xml.apache.org/xalan/xsltc" -> Map.of("nodeset", NODE_SET);
            case "http://xmlsoft.org/XSLT/namespace", "http://www.jclark.com/xt" -> Map.of("node-set", NODE_SET);
            case SAXON_6_URI -> Map.of("node-set", NODE_SET, "evaluate", EVALUATE, "eval", EVALUATE);
            default -> Map.of();
        };
    }

    /** The name under which a function is declared. */
    public static Name canonical(Name function) {
        return aliasesIn(function.uri()).getOrDefault(function.local(), function);
    }

    static boolean hasFunctionsIn(String uri) {
        return uri.startsWith("http://exslt.org/") || !aliasesIn(uri).isEmpty();
    }
}
