package dev.sinter.compiler.pack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.apache.commons.io.FilenameUtils;

/** Names a stylesheet's class: {@code billing/credit-note.xsl} in the package {@code a.b} is {@code a.b.billing.CreditNote}. */
public final class ClassNames {
    private ClassNames() {}

    /** A {@code $} is refused because it marks the classes that belong to a stylesheet. */
    public static void check(String className) {
        if (!SourceVersion.isName(className) || className.contains("$")) {
            throw new IllegalArgumentException("'" + className + "' cannot be the name of a stylesheet's class");
        }
    }

    public static String of(String packageName, Path relative) {
        List<String> levels = new ArrayList<>(List.of(packageName.split("\\.", -1)));
        for (int i = 0; i < relative.getNameCount() - 1; i++) {
            levels.add(relative.getName(i).toString());
        }
        levels.removeIf(String::isEmpty);
        levels.add(camelCase(FilenameUtils.getBaseName(relative.toString())));
        return levels.stream().map(ClassNames::identifier).collect(Collectors.joining("."));
    }

    public static String camelCase(String fileName) {
        StringBuilder name = new StringBuilder();
        for (String word : fileName.split("[^\\p{L}\\p{Nd}]+", -1)) {
            int second = word.isEmpty() ? 0 : word.offsetByCodePoints(0, 1);
            name.append(word.substring(0, second).toUpperCase(Locale.ROOT)).append(word.substring(second));
        }
        return name.toString();
    }

    /** As the Java Language Specification, 6.1, suggests for the names of packages. */
    private static String identifier(String text) {
        String name = text.replaceAll("[^\\p{L}\\p{Nd}]", "_");
        if (!SourceVersion.isIdentifier(name)) {
            name = "_" + name;
        }
        return SourceVersion.isKeyword(name) ? name + "_" : name;
    }
}
