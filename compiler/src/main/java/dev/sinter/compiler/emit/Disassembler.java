package dev.sinter.compiler.emit;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Lists generated classes for people to read. */
public final class Disassembler {
    private Disassembler() {}

    /** The class files are given by their binary names, and listed in that order. */
    public static String print(Map<String, byte[]> classes) {
        StringWriter listing = new StringWriter();
        for (byte[] file : new TreeMap<>(classes).values()) {
            new ClassReader(file).accept(new TraceClassVisitor(new PrintWriter(listing)), ClassReader.SKIP_FRAMES);
        }
        return listing.toString();
    }
}
