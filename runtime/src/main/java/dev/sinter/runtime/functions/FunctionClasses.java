package dev.sinter.runtime.functions;

import java.util.List;

/** The classes that declare built-in functions. Only the compiler asks for them; a run loads those that it calls. */
public final class FunctionClasses {
    private FunctionClasses() {}

    public static List<Class<?>> all() {
        return List.of(
                AggregateFunctions.class,
                ArrayFunctions.class,
                CollationFunctions.class,
                ComponentFunctions.class,
                CopyFunctions.class,
                DateTimeFunctions.class,
                DocumentFunctions.class,
                DurationFunctions.class,
                EqualityFunctions.class,
                ErrorFunctions.class,
                FormattingFunctions.class,
                HigherOrderFunctions.class,
                JsonFunctions.class,
                LegacyFunctions.class,
                MapFunctions.class,
                MathFunctions.class,
                NodeFunctions.class,
                NumericFunctions.class,
                QNameFunctions.class,
                RandomFunctions.class,
                RegexFunctions.class,
                ResourceFunctions.class,
                SequenceFunctions.class,
                SerializationFunctions.class,
                SortFunctions.class,
                StringFunctions.class,
                SubstringFunctions.class,
                SystemFunctions.class,
                TransformFunctions.class,
                TreeFunctions.class,
                UriFunctions.class,
                UriResolution.class);
    }
}
