package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.exec.Accumulators;
import dev.sinter.runtime.exec.Cell;
import dev.sinter.runtime.exec.Collated;
import dev.sinter.runtime.exec.ConditionalContent;
import dev.sinter.runtime.exec.Group;
import dev.sinter.runtime.exec.Grouper;
import dev.sinter.runtime.exec.KeyIndex;
import dev.sinter.runtime.exec.Neighbours;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.exec.numbering.Numbering;
import dev.sinter.runtime.exec.sort.Sorter;
import dev.sinter.runtime.functions.AggregateFunctions;
import dev.sinter.runtime.functions.ArrayFunctions;
import dev.sinter.runtime.functions.CopyFunctions;
import dev.sinter.runtime.functions.EqualityFunctions;
import dev.sinter.runtime.functions.FunctionOperators;
import dev.sinter.runtime.functions.JsonFunctions;
import dev.sinter.runtime.functions.MapFunctions;
import dev.sinter.runtime.functions.NodeFunctions;
import dev.sinter.runtime.functions.NumberPicture;
import dev.sinter.runtime.functions.NumericFunctions;
import dev.sinter.runtime.functions.QNameFunctions;
import dev.sinter.runtime.functions.SequenceFunctions;
import dev.sinter.runtime.functions.SerializationFunctions;
import dev.sinter.runtime.functions.SortFunctions;
import dev.sinter.runtime.functions.StringFunctions;
import dev.sinter.runtime.functions.SubstringFunctions;
import dev.sinter.runtime.value.Arithmetic;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.RequiredType;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What a routine of the runtime does with the nodes that it is given. One that is not listed may go anywhere. */
enum NodeUse {
    /** It reads no more than names and attributes, of the nodes and their ancestors. */
    NAMES,
    /** It reads what is in them. */
    READS,
    /** It passes some of them on. */
    PASSES,
    READS_AND_PASSES,
    ANY;

    private static final Map<Class<?>, NodeUse> OF_CLASSES = new HashMap<>();

    private static final Map<String, NodeUse> OF_METHODS = new HashMap<>();

    static {
        NAMES.isOf(
                NodeFunctions.class,
                QNameFunctions.class,
                RequiredType.class,
                Cell.class,
                Neighbours.class,
                Accumulators.class);
        NAMES.isOf(
                "Nodes.rank",
                "NodeValues.isAlike",
                "ItemValues.selects",
                "Sorter.of",
                "Grouper.of",
                "Evaluator.namespacesOf",
                "DocumentFunctions.unparsedEntityUri",
                "DocumentFunctions.unparsedEntityPublicId");
        READS.isOf(
                AggregateFunctions.class,
                EqualityFunctions.class,
                StringFunctions.class,
                SubstringFunctions.class,
                NumericFunctions.class,
                CopyFunctions.class,
                SerializationFunctions.class,
                JsonFunctions.class,
                Sorter.class,
                Grouper.class,
                Numbering.class,
                Arithmetic.class,
                Casts.class,
                Collated.class,
                NumberPicture.class,
                Run.class);
        READS.isOf(
                "NodeFunctions.hasChildren",
                "LegacyFunctions.sum",
                "LegacyFunctions.document",
                "DocumentFunctions.document");
        PASSES.isOf(SequenceFunctions.class, Group.class, KeyIndex.class);
        PASSES.isOf(
                "ItemValues.subscript",
                "ItemValues.nodeSet",
                "Nodes.select",
                "Sorter.sorted",
                "FunctionOperators.atomizable");
        READS_AND_PASSES.isOf(
                MapFunctions.class,
                ArrayFunctions.class,
                SortFunctions.class,
                FunctionOperators.class,
                ConditionalContent.class);
        READS_AND_PASSES.isOf("ErrorFunctions.trace", "Accumulators.copied");
        ANY.isOf("NodeFunctions.root", "KeyIndex.of", "FunctionOperators.partial");
    }

    private void isOf(Class<?>... owners) {
        Stream.of(owners).forEach(owner -> OF_CLASSES.put(owner, this));
    }

    private void isOf(String... methods) {
        Stream.of(methods).forEach(method -> OF_METHODS.put(method, this));
    }

    static NodeUse of(Call call, Typing types) {
        Method method = call.routine().method();
        NodeUse use = OF_METHODS.getOrDefault(
                call.routine().toString(), OF_CLASSES.getOrDefault(method.getDeclaringClass(), ANY));
        boolean mayCallBack = use == READS_AND_PASSES
                && call.arguments().stream()
                        .map(types::of)
                        .anyMatch(type -> type.mayHave(Type.OTHER_FUNCTIONS) && type.isOnly(Type.FUNCTIONS));
        return mayCallBack ? ANY : use;
    }

    /** What a call needs of its arguments, if this is needed of its result. */
    Need ofArguments(Call call, Need result) {
        return switch (this) {
            case NAMES -> Need.NAME;
            case READS -> Need.ITSELF;
            case PASSES -> result;
            case READS_AND_PASSES -> Need.ITSELF.or(result);
            case ANY -> Need.all(call);
        };
    }
}
