package dev.sinter.runtime.functions;

import java.util.List;

/** The classes that declare built-in functions. Only the compiler asks for them; a run loads those that it calls. */
public final class FunctionClasses {
    private FunctionClasses() {}

    public static List<Class<?>> all() {
        return List.of(
                AggregateFunctions.class,
                CollationFunctions.class,
                DocumentFunctions.class,
                EqualityFunctions.class,
                ErrorFunctions.class,
                ExsltCommon.class,
                LegacyFunctions.class,
                NodeFunctions.class,
                NumericFunctions.class,
                QNameFunctions.class,
                RegexFunctions.class,
                SequenceFunctions.class,
                StringFunctions.class,
                SubstringFunctions.class,
                SystemFunctions.class,
                UriFunctions.class);
    }
}
