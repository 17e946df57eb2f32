package dev.sinter.runtime.input;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.fault.Limit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.xml.sax.ext.DefaultHandler2;

/** Limits how deeply entities refer to each other, as they are declared. The JDK's parser takes quadratic time on a long chain. */
final class EntityNesting extends DefaultHandler2 {
    private static final class Entity {
        final List<Entity> referrers = new ArrayList<>(0);
        int depth = 1;

        /** The parser itself reports an entity that refers to itself, if that is used. */
        boolean isOnPath;
    }

    private final int deepest;

    /** The name of a parameter entity starts with a percent sign. */
    private final Map<String, Entity> entities = new HashMap<>();

    EntityNesting(int deepest) {
        this.deepest = deepest;
    }

    @Override
    public void internalEntityDecl(String name, String text) {
        Entity entity = named(name);
        int start = -1;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '&' || (next == '%' && name.startsWith("%"))) {
                start = next == '&' ? at + 1 : at;
            } else if (next == ';' && start >= 0) {
                Entity inner = named(text.substring(start, at));
                inner.referrers.add(entity);
                deepen(entity, inner.depth + 1);
                start = -1;
            }
        }
    }

    private Entity named(String name) {
        Entity entity = entities.get(name);
        if (entity == null) {
            entity = new Entity();
            entities.put(name, entity);
        }
        return entity;
    }

    private void deepen(Entity entity, int depth) {
        if (depth > entity.depth && !entity.isOnPath) {
            if (depth > deepest) {
                throw new Fault(Fault.LIMIT, Limit.ENTITY_DEPTH.refusal(deepest));
            }
            entity.depth = depth;
            entity.isOnPath = true;
            for (Entity referrer : entity.referrers) {
                deepen(referrer, depth + 1);
            }
            entity.isOnPath = false;
        }
    }
}
