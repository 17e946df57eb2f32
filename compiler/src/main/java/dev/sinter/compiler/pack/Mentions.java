package dev.sinter.compiler.pack;

import dev.sinter.runtime.input.FileCopy;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the files that a stylesheet may read when it runs, without knowing what it computes: those whose relative URI, with
 * an extension, is a whole string, attribute value or text.
 */
final class Mentions {
    private static final Pattern NAME = Pattern.compile(
            "(?<=[\"'>]|&quot;|&apos;)([^\"'<>{}&:#\\n\\\\/][^\"'<>{}&:#\\n\\\\]{0,250}+)(?=[\"'<#]|&quot;|&apos;)");
    private static final Pattern EXTENSION = Pattern.compile("[^.]\\.\\p{Alnum}{1,12}$");
    private static final Pattern NOT_READ =
            Pattern.compile("(?s)<!--.*?-->|<[\\w.-]+:(?:result-document|import|include)\\s[^>]*>");
    private static final Pattern READING = Pattern.compile(
            "(?:document|doc|doc-available|unparsed-text[a-z-]*|collection|transform)\\s*[(#]|:source-document|for-each-source|parameter-document");

    private Mentions() {}

    /** Whether a module can read a file at all. */
    static boolean reads(FileCopy module) {
        return READING.matcher(text(module)).find();
    }

    /** The relative references in a file; none unless it is XML. */
    static Set<String> in(FileCopy file) {
        String text = text(file);
        Set<String> references = new TreeSet<>();
        if (text.replace("\uFEFF", "").stripLeading().startsWith("<")) {
            Matcher names = NAME.matcher(NOT_READ.matcher(text).replaceAll("<>"));
            while (names.find()) {
                String name = names.group(1);
                if (name.indexOf('.') >= 0 && EXTENSION.matcher(name).find()) {
                    references.add(name);
                }
            }
        }
        return references;
    }

    static String text(FileCopy file) {
        byte[] bytes = file.bytes();
        boolean hasUtf16Mark = bytes.length > 1 && Byte.toUnsignedInt(bytes[0]) >= 0xFE;
        return new String(bytes, hasUtf16Mark ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }
}
