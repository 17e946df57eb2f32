package dev.sinter.compiler.syntax.xslt;

import dev.sinter.error.Location;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A module as XML, without comments and processing instructions (XSLT 3.0, 4.3). */
sealed interface Markup {
    Location location();

    default boolean isSpace() {
        return false;
    }

    /** Whether this is the XSLT element with a local name. */
    default boolean is(String xsltName) {
        return false;
    }

    record Element(
            Location location,
            Name name,
            Namespaces namespaces,
            String baseUri,
            List<Attribute> attributes,
            List<Markup> children)
            implements Markup {
        @Nullable
        Attribute attribute(String uri, String local) {
            for (Attribute attribute : attributes) {
                if (attribute.name.local().equals(local) && attribute.name.uri().equals(uri)) {
                    return attribute;
                }
            }
            return null;
        }

        Element withChildren(List<Markup> others) {
            return new Element(location, name, namespaces, baseUri, attributes, others);
        }

        /** With another attribute in the place of one, and of any that has the other's name. */
        Element replacing(Attribute old, Attribute other) {
            List<Attribute> kept = new ArrayList<>(attributes);
            kept.removeIf(each -> each.name.equals(old.name) || each.name.equals(other.name));
            kept.add(other);
            return new Element(location, name, namespaces, baseUri, kept, children);
        }

        boolean isXslt() {
            return name.uri().equals(Name.XSLT_URI);
        }

        @Override
        public boolean is(String xsltName) {
            return name.local().equals(xsltName) && isXslt();
        }
    }

    record Text(Location location, String text) implements Markup {
        @Override
        public boolean isSpace() {
            return XmlChars.trim(text).isEmpty();
        }
    }

    /** {@code places} gives the place in the file of an offset in the value. */
    record Attribute(Location location, Name name, String value, IntFunction<Location> places) {}
}
