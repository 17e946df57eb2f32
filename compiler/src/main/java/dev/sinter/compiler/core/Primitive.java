package dev.sinter.compiler.core;

import dev.sinter.compiler.core.Term.Call;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.Accumulators;
import dev.sinter.runtime.exec.CaughtError;
import dev.sinter.runtime.exec.Cell;
import dev.sinter.runtime.exec.Closure;
import dev.sinter.runtime.exec.Collated;
import dev.sinter.runtime.exec.ComputedNames;
import dev.sinter.runtime.exec.ConditionalContent;
import dev.sinter.runtime.exec.Documents;
import dev.sinter.runtime.exec.Evaluator;
import dev.sinter.runtime.exec.Failures;
import dev.sinter.runtime.exec.FinalResults;
import dev.sinter.runtime.exec.Group;
import dev.sinter.runtime.exec.Grouper;
import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.exec.Iteration;
import dev.sinter.runtime.exec.KeyIndex;
import dev.sinter.runtime.exec.LatestItem;
import dev.sinter.runtime.exec.Memo;
import dev.sinter.runtime.exec.MergeGroup;
import dev.sinter.runtime.exec.Merger;
import dev.sinter.runtime.exec.Neighbours;
import dev.sinter.runtime.exec.NodeValues;
import dev.sinter.runtime.exec.Parameters;
import dev.sinter.runtime.exec.ResultProperties;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.exec.Segment;
import dev.sinter.runtime.exec.Start;
import dev.sinter.runtime.exec.Streams;
import dev.sinter.runtime.exec.StringTable;
import dev.sinter.runtime.exec.Total;
import dev.sinter.runtime.exec.numbering.Numbering;
import dev.sinter.runtime.exec.sort.SortRule;
import dev.sinter.runtime.exec.sort.Sorter;
import dev.sinter.runtime.functions.AggregateFunctions;
import dev.sinter.runtime.functions.DecimalSymbols;
import dev.sinter.runtime.functions.FunctionOperators;
import dev.sinter.runtime.functions.NumberPicture;
import dev.sinter.runtime.functions.Translation;
import dev.sinter.runtime.output.ComputedText;
import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.tree.Records;
import dev.sinter.runtime.value.Arithmetic;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.IntegerRange;
import dev.sinter.runtime.value.ListType;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.XmlChars;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;

/** The operations of the runtime that the compiler calls, other than the functions of the library. */
@SuppressWarnings("ImmutableEnumChecker") // A routine is immutable.
public enum Primitive {
    RAISE(Failures.class, "raise", 2, Type.NEVER),
    SELECTS(ItemValues.class, "selects", 2),
    SUBSCRIPT(ItemValues.class, "subscript", 2, Type.ANY),
    NODE_SET(ItemValues.class, "nodeSet", 2, Type.any(Type.NODES)),
    UNTYPED(StringValue.class, "untyped", 1, Type.one(Type.UNTYPED)),
    TRIM(XmlChars.class, "trim", 1),
    CAST(Casts.class, "cast", 3, Type.one(Type.ATOMICS)),
    CAST_TO_LIST(ListType.class, "cast", 2, Type.any(Type.ATOMICS)),
    IS_CASTABLE_TO_LIST(ListType.class, "isCastable", 2),
    IS_CASTABLE(Casts.class, "isCastable", 3),
    IS_INSTANCE(RequiredType.class, "matches", 1),
    TO_DOUBLE(Casts.class, "toDouble", 1),
    COMPATIBLE_OPERAND(Arithmetic.class, "compatibleOperand", 1, Type.one(Type.DOUBLES | Type.OTHERS)),
    NEGATE(Arithmetic.class, "negate", 1, Type.one(Type.NUMBERS)),
    PLUS(Arithmetic.class, "plus", 1, Type.one(Type.NUMBERS)),
    RANGE(IntegerRange.class, "of", 2, Type.any(Type.INTEGERS)),

    DOCUMENT_OF(NodeValues.class, "document", 2, Type.one(Type.DOCUMENTS)),
    IS_ALIKE(NodeValues.class, "isAlike", 4),
    RANK(Nodes.class, "rank", 2, Type.one(Type.LONGS)),
    SELECT_NODES(Nodes.class, "select", 3, Type.any(Type.NODES).withOrder(Type.SORTED)),

    SOURCE(Run.class, "source", 0, Type.optional(Type.ITEMS)),
    SELECTION(Start.class, "selection", 1, Type.ANY),
    HAS_START_PARAMETERS(Start.class, "hasParameters", 1),
    HAS_START_PARAMETER(Start.class, "hasParameter", 3),
    START_PARAMETER(Start.class, "parameter", 3, Type.ANY),
    SOURCE_DOCUMENT(Documents.class, "sourceDocument", 3, Type.one(Type.DOCUMENTS | Type.ELEMENTS)),
    STREAMED_DOCUMENT(Streams.class, "sourceDocument", 3, Type.one(Type.DOCUMENTS | Type.ELEMENTS)),
    HAS_STREAMED_SOURCE(Streams.class, "hasStreamedSource", 1),
    IS_STREAMED(Records.class, "isStreamed", 2),
    LACKS_PARENT(Records.class, "lacksParent", 2),
    CELL_FOR_OPEN_PARENT(Cell.class, "forOpenParent", 2),
    WHOLE(Records.class, "whole", 3, Type.one(Type.NODES)),
    WHOLE_IF_SMALL(Records.class, "wholeIfSmall", 4, Type.optional(Type.NODES)),
    FINISH_STREAM(Records.class, "finish", 2),
    CELL_OF_DOCUMENT(Cell.class, "ofDocument", 3),
    IS_FIRST_AT_TOP(Cell.class, "isFirstAtTop", 3),
    TOTAL(Total.class, "empty", 0),
    TOTAL_ADD(Total.class, "add", 1),
    TOTAL_REPLACE(Total.class, "replace", 1),
    TOTAL_VALUES(Total.class, "values", 0, Type.any(Type.ATOMICS)),
    TOTAL_COUNT(Total.class, "count", 0, Type.one(Type.LONGS)),
    SUM(AggregateFunctions.class, "sum", 2, Type.optional(Type.ATOMICS)),
    LATEST(LatestItem.class, "none", 0, Type.ANY),
    OFFER(LatestItem.class, "offer", 2),
    FINISHED_GROUP(Grouper.class, "takeFinished", 0, Type.optional(Type.OTHERS)),
    GROUP_POSITION(Grouper.class, "nextPosition", 0, Type.INT),
    HAS_PARAMETER(Run.class, "hasParameter", 1),
    PARAMETER(Run.class, "parameter", 1, Type.ANY),
    MESSAGE(Run.class, "message", 2),
    TERMINATE(Run.class, "terminate", 5),
    WARN(Failures.class, "warn", 3),
    CAUGHT(CaughtError.class, "of", 2),
    RAISE_AGAIN(CaughtError.class, "raiseAgain", 0, Type.NEVER),
    ERROR_MATCHES(CaughtError.class, "matches", 1),
    ERROR_PROPERTY(CaughtError.class, "property", 1, Type.ANY),
    ERROR_AS_MESSAGE(CaughtError.class, "asMessage", 0),
    RESULT_URI(FinalResults.class, "uri", 2, Type.optional(Type.URIS)),
    OPEN_RESULT(FinalResults.class, "open", 4),
    RESULT_PROPERTIES(ResultProperties.class, "of", 1),
    WITH_PARAMETER_DOCUMENT(ResultProperties.class, "withDocument", 3),
    WITH_PROPERTY(ResultProperties.class, "with", 3),
    NO_PARAMETERS(Parameters.class, "none", 0),

    CLOSURE(Closure.class, "of", 5, Type.one(Type.OTHER_FUNCTIONS)),
    ARGUMENT(Closure.class, "argument", 2, Type.ANY),
    SIGNATURE(Closure.class, "signature", 2),
    CONCATENATION(FunctionOperators.class, "concatenation", 1, Type.one(Type.OTHER_FUNCTIONS)),
    CALL(FunctionOperators.class, "call", 2, Type.ANY),
    CALL0(FunctionOperators.class, "call0", 1, Type.ANY),
    CALL1(FunctionOperators.class, "call1", 2, Type.ANY),
    CALL2(FunctionOperators.class, "call2", 3, Type.ANY),
    CALL3(FunctionOperators.class, "call3", 4, Type.ANY),
    PARTIAL(FunctionOperators.class, "partial", 3, Type.one(Type.OTHER_FUNCTIONS)),
    MEMO(Memo.class, "of", 3),
    IS_MEMOIZED(Memo.class, "isKnown", 0),
    MEMOIZED(Memo.class, "result", 0, Type.ANY),
    MEMOIZE(Memo.class, "keep", 1, Type.ANY),
    CAN_EVALUATE(Evaluator.class, "isAvailable", 0),
    NAMESPACES_OF(Evaluator.class, "namespacesOf", 2),
    EVALUATE(Evaluator.class, "evaluate", 8, Type.ANY),

    ATOMIZABLE(FunctionOperators.class, "atomizable", 1, Type.any(Type.NODES | Type.ATOMICS)),
    LOOKUP(FunctionOperators.class, "lookup", 2, Type.ANY),
    LOOKUP_ALL(FunctionOperators.class, "lookupAll", 1, Type.ANY),
    EMPTY_ARRAY(FunctionOperators.class, "emptyArray", 0, Type.one(Type.ARRAYS)),
    CURLY_ARRAY(FunctionOperators.class, "curlyArray", 1, Type.one(Type.ARRAYS)),
    APPEND_MEMBER(FunctionOperators.class, "appendMember", 2, Type.one(Type.ARRAYS)),
    EMPTY_MAP(FunctionOperators.class, "emptyMap", 0, Type.one(Type.MAPS)),
    ADD_ENTRY(FunctionOperators.class, "addEntry", 4, Type.one(Type.MAPS)),
    MERGE_MAPS(FunctionOperators.class, "mergeMaps", 1, Type.one(Type.MAPS)),

    ITERATION(Iteration.class, "of", 1),
    ITERATION_PARAMETERS(Iteration.class, "parameters", 0),
    NEXT_ITERATION(Iteration.class, "next", 1),
    BREAK(Iteration.class, "stop", 0),
    IS_BROKEN(Iteration.class, "isBroken", 0),
    POPULATED(ConditionalContent.class, "populated", 1, Type.ANY),
    IS_VACUOUS(ConditionalContent.class, "isVacuous", 1),

    MERGER(Merger.class, "empty", 0),
    MERGE_RULE(Merger.class, "rule", 2),
    MERGE_ADD(Merger.class, "add", 2),
    MERGE_ADD_KEY(Merger.class, "addKey", 1),
    MERGE_END_INPUT(Merger.class, "endInput", 1),
    MERGE_GROUPS(Merger.class, "groups", 0, Type.any(Type.OTHERS)),
    MERGE_MEMBERS(MergeGroup.class, "members", 1, Type.ANY),
    MERGE_KEY(MergeGroup.class, "key", 0, Type.any(Type.ATOMICS)),

    ACCUMULATOR(Accumulators.class, "value", 5, Type.ANY),
    RESTRICT(Accumulators.class, "restrict", 2),
    COPIED(Accumulators.class, "copied", 2, Type.one(Type.ITEMS)),

    CELL(Cell.class, "fresh", 0),
    CELL_OF_RUN(Cell.class, "ofRun", 2),
    CELL_OF_TREE(Cell.class, "ofTree", 4),
    CELL_FOR_PARENT(Cell.class, "forParent", 2),
    CELL_FOR_TAG(Cell.class, "forTag", 2),
    CELL_IS_BUSY(Cell.class, "isBusy", 0),
    HAS_MANY_SIBLINGS(Neighbours.class, "hasManySiblings", 2),
    IS_FAR_FROM_ROOT(Neighbours.class, "isFarFromRoot", 2),
    COUNT_BEFORE(Neighbours.class, "countBefore", 4, Type.INT),
    COUNT_AFTER(Neighbours.class, "countAfter", 3, Type.INT),
    ADD_COUNTS(Long.class, "sum", 2, Type.INT),
    ROOT(NodeValues.class, "root", 2, Type.one(Type.NODES)),
    STRING_TABLE(StringTable.class, "of", 1),
    STRING_NUMBER(StringTable.class, "numberOf", 1, Type.INT),

    NEW_INDEX(KeyIndex.class, "empty", 0),
    INDEX_IS_EMPTY(KeyIndex.class, "isEmpty", 0),
    KEY_ADD_COMPOSITE(KeyIndex.class, "addComposite", 3),
    KEY_FIND_COMPOSITE(KeyIndex.class, "findComposite", 1, Type.any(Type.NODES).withOrder(Type.SORTED)),
    KEY_INDEX(KeyIndex.class, "of", 4),
    KEY_ADD_STRING(KeyIndex.class, "add", 3),
    KEY_ADD(KeyIndex.class, "addTyped", 3),
    KEY_FIND_STRING(KeyIndex.class, "find", 1, Type.any(Type.NODES).withOrder(Type.SORTED)),
    KEY_FIND(KeyIndex.class, "findTyped", 1, Type.any(Type.NODES).withOrder(Type.SORTED)),

    SORT_RULE(SortRule.class, "of", 6),
    SORTER(Sorter.class, "of", 1),
    SORT_START_KEY(Sorter.class, "startKey", 1),
    SORT_ADD(Sorter.class, "add", 1),
    SORT_ADD_NUMBER(Sorter.class, "addNumber", 1),
    SORT_ADD_STRING(Sorter.class, "addString", 1),
    SORT_ADD_NODE(Sorter.class, "addNode", 2),
    /** Also takes the items, which it does not read, so that the result has their type. */
    SORTED(Sorter.class, "sorted", 0, Type.ANY),

    GROUPER(Grouper.class, "of", 2),
    GROUP_BY(Grouper.class, "addBy", 2),
    GROUP_ADJACENT(Grouper.class, "addAdjacent", 2),
    GROUP_COMPOSITE(Grouper.class, "addComposite", 3),
    GROUP_BETWEEN(Grouper.class, "addBetween", 3),
    GROUPS(Grouper.class, "groups", 0, Type.any(Type.OTHERS)),
    GROUP_KEY(Group.class, "key", 0, Type.optional(Type.ATOMICS)),
    /** A composite key may be empty, so it is kept in an array, and an absent key is still the empty sequence. */
    GROUP_KEYS(Group.class, "keys", 0, Type.one(Type.ARRAYS)),
    /** Also takes the population, which it does not read, so that the result has its type. */
    GROUP_MEMBERS(Group.class, "members", 0, Type.ANY),
    ANALYZE(Segment.class, "analyze", 3, Type.any(Type.OTHERS)),
    IS_MATCH(Segment.class, "isMatch", 0),
    REGEX_GROUP(Segment.class, "group", 2),

    COLLATION(Collated.class, "collation", 3),
    COLLATION_KEY(Collated.class, "key", 2, Type.one(Type.ATOMICS)),
    COMPARE_COLLATED(Collated.class, "compare", 5),

    NUMBERING(Numbering.class, "of", 7),
    NUMBER_ALL(Numbering.class, "formatAll", 1),
    NUMBER_VALUES(Numbering.class, "formatValues", 2),
    STANDARD_SYMBOLS(DecimalSymbols.class, "standard", 0),
    WITH_SYMBOL(DecimalSymbols.class, "with", 2),
    PICTURE(NumberPicture.class, "parse", 3),
    FORMAT_DOUBLE(NumberPicture.class, "format", 1),
    FORMAT_NUMBER(NumberPicture.class, "formatItem", 1),
    TRANSLATION(Translation.class, "of", 2),
    TRANSLATE(Translation.class, "apply", 1),

    ELEMENT_NAME(ComputedNames.class, "elementName", 2),
    ELEMENT_NAME_IN(ComputedNames.class, "elementNameIn", 2),
    ATTRIBUTE_NAME(ComputedNames.class, "attributeName", 2),
    ATTRIBUTE_NAME_IN(ComputedNames.class, "attributeNameIn", 2),
    EXPANDED_NAME(ComputedNames.class, "expandedName", 4),
    INSTRUCTION_TARGET(ComputedNames.class, "instructionTarget", 1),
    NAMESPACE_PREFIX(ComputedNames.class, "namespacePrefix", 2),
    COMMENT_DATA(ComputedText.class, "constructedComment", 1),
    INSTRUCTION_DATA(ComputedText.class, "constructedInstruction", 1);

    private final Routine routine;

    Primitive(Class<?> owner, String name, int parameterCount, Type result) {
        routine = new Routine(Routine.find(owner, name, parameterCount), result);
    }

    /** For a method whose Java type says all about its result. */
    Primitive(Class<?> owner, String name, int parameterCount) {
        Method method = Routine.find(owner, name, parameterCount);
        Class<?> returned = method.getReturnType();
        Map<Class<?>, Type> known = Map.of(
                void.class,
                Type.EMPTY,
                boolean.class,
                Type.BOOLEAN,
                double.class,
                Type.DOUBLE,
                String.class,
                Type.STRING);
        routine = new Routine(method, known.getOrDefault(returned, Type.opaque(returned)));
    }

    public Call call(Location at, Term... arguments) {
        return new Call(at, routine, List.of(arguments));
    }

    public boolean isCalledBy(Call call) {
        return call.routine().method() == routine.method();
    }

    public Routine routine() {
        return routine;
    }
}
