package dev.sinter.compiler.emit;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The constant objects of one class: static final fields, which the JIT folds. */
final class Constants {
    /** Text that is written as it stands. */
    record LiteralTextOf(String text) {}

    /** The bytes of a string that nodes are compared with. */
    record Utf8Of(String text) {}

    /** The constant part of a literal result element. */
    record StartTagOf(Spelling name, Namespaces namespaces, List<Spelling> attributes, List<String> values) {}

    /** A name whose prefix counts. */
    record Spelling(String prefix, String uri, String local) {
        static Spelling of(Name name) {
            return new Spelling(name.prefix(), name.uri(), name.local());
        }
    }

    private record Field(String name, Class<?> javaType) {}

    private final ClassFile owner;
    private final Map<Object, Field> fields = new HashMap<>();
    private @Nullable Code initializer;

    Constants(ClassFile owner) {
        this.owner = owner;
    }

    void load(Code code, Object value) {
        if (value instanceof Enum<?> constant) {
            code.staticField(constant.getDeclaringClass(), constant.name()).push();
        } else {
            Field field = fieldOf(value instanceof Name name ? Spelling.of(name) : value);
            code.field(Opcodes.GETSTATIC, owner.name(), field.name, field.javaType);
        }
    }

    /** A constant's parts get their own fields in the middle of its initialization, which the JVM allows. */
    private Field fieldOf(Object value) {
        Field field = fields.get(value);
        if (field == null) {
            if (initializer == null) {
                initializer = owner.initializer();
            }
            Recipes.Recipe recipe = new Recipes(initializer).of(value);
            recipe.operand().push();
            field = new Field("c" + fields.size(), recipe.javaType());
            fields.put(value, field);
            owner.constantField(field.name, field.javaType);
            initializer.field(Opcodes.PUTSTATIC, owner.name(), field.name, field.javaType);
        }
        return field;
    }

    void finish() {
        if (initializer != null) {
            initializer.returns();
            initializer.end();
        }
    }
}
