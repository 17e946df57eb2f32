package dev.sinter.runtime.value;

import org.jspecify.annotations.Nullable;

/** The built-in list types, and casts to them (Functions and Operators 3.1, 19.3.6). */
public enum ListType implements SimpleType {
    NMTOKENS(AtomicType.NMTOKEN),
    IDREFS(AtomicType.IDREF),
    ENTITIES(AtomicType.ENTITY);

    private final AtomicType itemType;

    ListType(AtomicType itemType) {
        this.itemType = itemType;
    }

    public AtomicType itemType() {
        return itemType;
    }

    @Override
    public String localName() {
        return name();
    }

    public static Sequence cast(Atomic value, ListType target) {
        Sequence items = target.convert(value);
        if (items == null) {
            throw Casts.isText(value.type()) ? Casts.invalid(value.string(), target) : Casts.impossible(value, target);
        }
        return items;
    }

    public static boolean isCastable(Atomic value, ListType target) {
        return target.convert(value) != null;
    }

    private @Nullable Sequence convert(Atomic value) {
        if (!Casts.isText(value.type())) {
            return null;
        }
        ItemList items = new ItemList();
        for (String token : Whitespace.tokens(value.string())) {
            Atomic item = Lexical.text(token, itemType);
            if (item == null) {
                return null;
            }
            items.add(item);
        }
        return items.size() == 0 ? null : items;
    }

    @Override
    public String toString() {
        return "xs:" + name();
    }
}
