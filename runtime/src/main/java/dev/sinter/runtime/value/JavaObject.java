package dev.sinter.runtime.value;

/** A Java object on its way through a stylesheet. To all but an extension, it is its text. */
public final class JavaObject extends StringValue {
    private final Object object;
    private final boolean isLive;

    private JavaObject(Object object, String text, AtomicType type, boolean isLive) {
        super(text, type);
        this.object = object;
        this.isLive = isLive;
    }

    /** With the text that it has now. */
    public static Atomic of(Object object, AtomicType type) {
        return new JavaObject(object, object.toString(), type, false);
    }

    /** With the text that it has whenever that is read, since Java calls may change it. It is always true. */
    public static Atomic live(Object object) {
        return new JavaObject(object, "", AtomicType.UNTYPED_ATOMIC, true);
    }

    public Object object() {
        return object;
    }

    @Override
    public String string() {
        return isLive ? object.toString() : super.string();
    }

    @Override
    public double number() {
        return DoubleParser.parse(string());
    }

    @Override
    public boolean isTrue() {
        return isLive || super.isTrue();
    }
}
