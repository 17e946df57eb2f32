package dev.sinter.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an element gives by its {@code select} attribute or else by its sequence constructor. */
public record Content(@Nullable XPath select, List<Instruction> body) {
    public static final Content NONE = new Content(null, List.of());

    public static Content of(XPath select) {
        return new Content(select, List.of());
    }

    public boolean isAbsent() {
        return select == null && body.isEmpty();
    }
}
