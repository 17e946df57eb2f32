package dev.sinter.runtime.extension;

import dev.sinter.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * Chooses among Java methods by the kinds of the arguments, with Xalan's preferences. The compiler does so where it knows the
 * kinds, and the run elsewhere. A kind is {@code Boolean}, {@code Long}, {@code Double}, {@code String}, {@code NodeList} for any
 * nodes or none, or else the class of a Java object.
 */
public final class Overloads {
    private static final int UNFIT = 10_000;
    private static final int FAR = 100;

    private static final List<Class<?>> FRACTIONS = List.of(double.class, Double.class, float.class, Float.class);
    private static final List<Class<?>> INTEGERS = List.of(
            long.class,
            Long.class,
            int.class,
            Integer.class,
            short.class,
            Short.class,
            char.class,
            byte.class,
            Byte.class);
    private static final List<Class<?>> OTHER_NUMBERS = List.of(BigDecimal.class, BigInteger.class, Number.class);
    private static final List<Class<?>> TRUTHS = List.of(boolean.class, Boolean.class);
    private static final List<Class<?>> TEXTS = List.of(String.class, CharSequence.class, Object.class);
    private static final List<Class<?>> NODES =
            List.of(NodeList.class, Node.class, Element.class, org.w3c.dom.Document.class, dev.sinter.Document.class);

    private static final Map<Class<?>, List<Class<?>>> PREFERENCES = Map.of(
            Boolean.class, joined(List.of(TRUTHS, List.of(Object.class), TEXTS)),
            Double.class, joined(List.of(FRACTIONS, INTEGERS, OTHER_NUMBERS, TRUTHS, TEXTS)),
            Long.class, joined(List.of(INTEGERS, FRACTIONS, OTHER_NUMBERS, TRUTHS, TEXTS)),
            String.class, joined(List.of(TEXTS, List.of(char.class), FRACTIONS, INTEGERS, OTHER_NUMBERS, TRUTHS)),
            NodeList.class,
                    joined(List.of(NODES, TEXTS, List.of(char.class), FRACTIONS, INTEGERS, OTHER_NUMBERS, TRUTHS)));

    private Overloads() {}

    private static List<Class<?>> joined(List<List<Class<?>>> lists) {
        List<Class<?>> all = new ArrayList<>();
        lists.forEach(all::addAll);
        return all;
    }

    /** Null if none fits, or if the choice depends on a kind that is null, for not known. */
    public static @Nullable JavaMember best(List<JavaMember> members, List<@Nullable Class<?>> kinds) {
        JavaMember best = null;
        int least = UNFIT;
        for (JavaMember member : members) {
            int cost = member.usesDefaultObject() ? FAR / 2 : 0;
            List<Class<?>> parameters = member.parameters();
            for (int i = 0; i < kinds.size(); i++) {
                Class<?> kind = kinds.get(i);
                if (kind == null
                        && parameters.get(i) != members.get(0).parameters().get(i)) {
                    return null;
                }
                cost += kind == null ? 0 : cost(kind, parameters.get(i));
            }
            if (cost < least || (cost == least && best != null && isNarrower(member, best))) {
                best = member;
                least = cost;
            }
        }
        return best;
    }

    private static boolean isNarrower(JavaMember one, JavaMember other) {
        List<Class<?>> narrow = one.parameters();
        List<Class<?>> wide = other.parameters();
        return IntStream.range(0, narrow.size()).allMatch(i -> wide.get(i).isAssignableFrom(narrow.get(i)));
    }

    private static int cost(Class<?> kind, Class<?> parameter) {
        List<Class<?>> preferred = PREFERENCES.get(kind);
        if (preferred != null && preferred.contains(parameter)) {
            return preferred.indexOf(parameter);
        } else if (parameter.isAssignableFrom(kind)) {
            return preferred == null ? 0 : FAR;
        } else if (parameter == Value.class || parameter.isArray() || parameter.isAssignableFrom(List.class)) {
            return 2 * FAR;
        } else if (preferred == null) {
            return FAR + cost(String.class, parameter);
        }
        // No nodes may stand for null.
        return kind == NodeList.class ? 3 * FAR : UNFIT;
    }
}
