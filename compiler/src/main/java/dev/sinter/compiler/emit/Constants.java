package dev.sinter.compiler.emit;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.RequiredType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    record QNameOf(Spelling name) {}

    /** A part of a long array, or all of it. */
    record TypesOf(List<RequiredType> types) {}

    private record Field(String holder, String name, Class<?> javaType) {}

    /** A class and its initializer. */
    private record Holder(ClassFile file, Code initializer) {}

    /** The bytes of an initializer after which constants go to another class. No recipe takes as much again. */
    private static final int FULL = 30_000;

    private final ClassFile owner;
    private final Map<Object, Field> fields = new HashMap<>();

    /** The owner is the first. Each refers only to earlier ones, so threads that load them cannot deadlock. */
    private final List<Holder> holders = new ArrayList<>();

    private boolean needsHolder = true;

    Constants(ClassFile owner) {
        this.owner = owner;
    }

    /** Emits the initialization of a new constant now, and returns what loads it. */
    Operand operand(Code code, Object value) {
        if (value instanceof Enum<?> constant) {
            return code.staticField(constant.getDeclaringClass(), constant.name());
        }
        Field field = fieldOf(
                value instanceof QNameValue qname
                        ? new QNameOf(Spelling.of(qname.name()))
                        : value instanceof Name name ? Spelling.of(name) : value);
        return () -> code.field(Opcodes.GETSTATIC, field.holder, field.name, field.javaType);
    }

    private Field fieldOf(Object value) {
        Field known = fields.get(value);
        if (known != null) {
            return known;
        }
        Holder holder = holder();
        Recipes.Recipe recipe = new Recipes(holder.initializer, this).of(value);
        if (!holder.equals(holder())) {
            // Its parts have filled the class.
            return fieldOf(value);
        }
        Field field = new Field(holder.file.name(), "c" + fields.size(), recipe.javaType());
        fields.put(value, field);
        holder.file.constantField(field.name, field.javaType);
        recipe.operand().push();
        holder.initializer.field(Opcodes.PUTSTATIC, field.holder, field.name, field.javaType);
        needsHolder = holder.initializer.here().getOffset() > FULL;
        return field;
    }

    private Holder holder() {
        if (needsHolder) {
            needsHolder = false;
            ClassFile file = holders.isEmpty()
                    ? owner
                    : new ClassFile(owner.name() + "$Constants" + holders.size(), Object.class, owner.systemId());
            holders.add(new Holder(file, file.initializer()));
        }
        return holders.get(holders.size() - 1);
    }

    void finishInto(Map<String, byte[]> classes) {
        for (Holder holder : holders) {
            holder.initializer.returns();
            holder.initializer.end();
            if (holder.file != owner) {
                holder.file.finishInto(classes);
            }
        }
    }
}
