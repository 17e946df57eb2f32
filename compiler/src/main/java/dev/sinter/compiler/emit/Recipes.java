package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.ItemKinds;
import dev.sinter.compiler.core.Precomputed;
import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.exec.Tables;
import dev.sinter.runtime.functions.StaticContext;
import dev.sinter.runtime.output.LiteralText;
import dev.sinter.runtime.output.StartTag;
import dev.sinter.runtime.tree.AnnotatedType;
import dev.sinter.runtime.tree.DocumentType;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.ArrayType;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.ItemType;
import dev.sinter.runtime.value.MapType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.StringValue;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code that makes each kind of constant. It is short, since a large constant is made of parts that are constants too. */
final class Recipes {
    private static final Member NAME = Member.constructor(Name.class, String.class, String.class, String.class);
    private static final Member WITH = Member.method(Namespaces.class, "with", String.class, String.class);
    private static final Member TEXT = Member.constructor(LiteralText.class, String.class);
    private static final Member UTF8 = Member.method(LiteralText.class, "utf8");
    private static final Member START_TAG =
            Member.constructor(StartTag.class, Name.class, Namespaces.class, Name[].class, String[].class);
    private static final Member NODE_TYPE = Member.constructor(NodeType.class, int.class, String.class, String.class);
    private static final Member ANNOTATED_TYPE =
            Member.constructor(AnnotatedType.class, NodeType.class, boolean.class, boolean.class);
    private static final Member DOCUMENT_TYPE = Member.constructor(DocumentType.class, NodeType.class);
    private static final Member REQUIRED = Member.constructor(RequiredType.class, ItemType.class, int.class, int.class);
    private static final Member MAP_TYPE = Member.constructor(MapType.class, AtomicType.class, RequiredType.class);
    private static final Member ARRAY_TYPE = Member.constructor(ArrayType.class, RequiredType.class);
    private static final Member FUNCTION_TYPE =
            Member.constructor(FunctionType.class, RequiredType[].class, RequiredType.class);
    private static final Member QNAME = Member.method(QNameValue.class, "of", Name.class);
    private static final Member CONTEXT = Member.constructor(
            StaticContext.class, Namespaces.class, String.class, String.class, String.class, String.class);
    private static final Member STRING = Member.constructor(StringValue.class, String.class, AtomicType.class);
    private static final Member INTEGER = Member.method(IntegerValue.class, "of", long.class);
    private static final Member DOUBLE = Member.method(DoubleValue.class, "of", double.class);
    private static final Member CAST =
            Member.method(Casts.class, "cast", Atomic.class, AtomicType.class, Namespaces.class);

    private static final Member CONCAT = Member.method(String.class, "concat", String.class);
    private static final Member NAMESPACES = Member.method(Tables.class, "namespaces", String.class);
    private static final Member JOINED =
            Member.method(Tables.class, "joined", RequiredType[].class, RequiredType[].class);

    private static final int MOST_PARTS = 256;

    record Recipe(Class<?> javaType, Operand operand) {}

    private final Code code;

    private final Constants constants;

    Recipes(Code code, Constants constants) {
        this.code = code;
        this.constants = constants;
    }

    Recipe of(Object value) {
        if (value instanceof Constants.Spelling name) {
            return new Recipe(Name.class, name(name));
        } else if (value instanceof String string) {
            return new Recipe(String.class, pieces(string));
        } else if (value instanceof Constants.TypesOf array) {
            return new Recipe(RequiredType[].class, types(array.types()));
        } else if (value instanceof Constants.LiteralTextOf text) {
            return new Recipe(LiteralText.class, code.create(TEXT, text(text.text())));
        } else if (value instanceof Constants.Utf8Of text) {
            return new Recipe(byte[].class, code.call(UTF8, code.create(TEXT, text(text.text()))));
        } else if (value instanceof Constants.StartTagOf tag) {
            return new Recipe(StartTag.class, startTag(tag));
        } else if (value instanceof Namespaces namespaces) {
            return new Recipe(Namespaces.class, namespaces(namespaces));
        } else if (value instanceof Constants.QNameOf qname) {
            return new Recipe(Atomic.class, code.call(QNAME, part(qname.name())));
        } else if (value instanceof Atomic atomic) {
            return new Recipe(Atomic.class, atomic(atomic));
        } else if (value instanceof Precomputed made) {
            Operand[] arguments = made.arguments().stream().map(this::argument).toArray(Operand[]::new);
            Method method = made.routine().method();
            return new Recipe(method.getReturnType(), code.call(Member.of(method), arguments));
        }
        return new Recipe(value.getClass(), description(value));
    }

    private Operand part(Object value) {
        return constants.operand(code, value);
    }

    private Operand text(@Nullable String value) {
        return value == null || value.length() <= Code.LONGEST_CONSTANT ? code.string(value) : part(value);
    }

    private Operand pieces(String value) {
        if (value.length() <= Code.LONGEST_CONSTANT) {
            return code.string(value);
        }
        String left = value.substring(0, value.length() / 2);
        String right = value.substring(left.length());
        return value.length() > MOST_PARTS * Code.LONGEST_CONSTANT
                ? code.call(CONCAT, part(left), part(right))
                : code.call(CONCAT, pieces(left), pieces(right));
    }

    private Operand types(List<RequiredType> types) {
        if (types.size() <= MOST_PARTS) {
            return code.array(RequiredType.class, types.stream().map(this::part).toList());
        }
        int half = types.size() / 2;
        return code.call(
                JOINED,
                part(new Constants.TypesOf(types.subList(0, half))),
                part(new Constants.TypesOf(types.subList(half, types.size()))));
    }

    private Operand name(Constants.Spelling name) {
        return code.create(NAME, text(name.prefix()), text(name.uri()), text(name.local()));
    }

    private Operand startTag(Constants.StartTagOf tag) {
        return code.create(
                START_TAG,
                part(tag.name()),
                part(tag.namespaces()),
                code.array(Name.class, tag.attributes().stream().map(this::part).toList()),
                code.array(String.class, tag.values().stream().map(this::text).toList()));
    }

    private Operand namespaces(Namespaces namespaces) {
        if (namespaces.size() > MOST_PARTS) {
            return code.call(NAMESPACES, text(Tables.of(namespaces)));
        }
        Operand made = code.staticField(Namespaces.class, "NONE");
        for (int i = 0; i < namespaces.size(); i++) {
            made = code.call(WITH, made, text(namespaces.prefix(i)), text(namespaces.uri(i)));
        }
        return made;
    }

    private Operand atomic(Atomic value) {

        Operand string = text(value.string());
        return switch (ItemKinds.of(value)) {
            case Type.BOOLEANS -> code.staticField(BooleanValue.class, value.isTrue() ? "TRUE" : "FALSE");
            case Type.INTS, Type.LONGS -> code.call(INTEGER, code.number(((IntegerValue) value).longValue()));
            case Type.DOUBLES -> code.call(DOUBLE, code.number(value.number()));
            case Type.STRINGS, Type.UNTYPED, Type.URIS -> code.create(STRING, string, part(value.type()));
            default ->
                code.call(
                        CAST,
                        code.create(STRING, string, part(AtomicType.STRING)),
                        part(value.type()),
                        namespaces(Namespaces.NONE));
        };
    }

    private Operand description(Object value) {
        if (value instanceof NodeType type) {
            return code.create(NODE_TYPE, code.integer(type.kinds()), text(type.uri()), text(type.local()));
        } else if (value instanceof AnnotatedType type) {
            return code.create(
                    ANNOTATED_TYPE, part(type.node()), code.bool(type.isTyped()), code.bool(type.isNillable()));
        } else if (value instanceof DocumentType type) {
            return code.create(DOCUMENT_TYPE, part(type.element()));
        } else if (value instanceof MapType type) {
            return code.create(MAP_TYPE, part(type.key()), part(type.value()));
        } else if (value instanceof ArrayType type) {
            return code.create(ARRAY_TYPE, part(type.member()));
        } else if (value instanceof FunctionType type) {
            return type.isAny()
                    ? code.staticField(FunctionType.class, "ANY")
                    : code.create(FUNCTION_TYPE, types(List.of(type.parameters())), part(type.result()));
        } else if (value instanceof RequiredType type) {
            Operand item = type.item() == null ? code.zero(ItemType.class) : part(type.item());
            return code.create(REQUIRED, item, code.integer(type.fewest()), code.integer(type.most()));
        }
        StaticContext context = (StaticContext) value;
        return code.create(
                CONTEXT,
                part(context.namespaces()),
                text(context.baseUri()),
                text(context.defaultCollation()),
                text(context.spaceRules()),
                text(context.libraries()));
    }

    private Operand argument(Object value) {
        if (value instanceof String string) {
            return text(string);
        }
        return value instanceof Boolean flag ? code.bool(flag) : part(value);
    }
}
