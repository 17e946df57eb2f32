package com.example;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;

/** Runs the class that the build made of {@code packing-list.xsl}, and fails unless all is as it should be. */
public final class Main {
    private static final String ORDER = "<order><item count='2'>tin</item><item count='5'>copper</item></order>";
    private static final String LIST = "<list total=\"7\"><line>5 kg copper</line><line>2 kg tin</line></list>";

    private Main() {}

    public static void main(String[] arguments) {
        for (String file : List.of("dev/sinter/compiler/StylesheetCompiler.class", "org/objectweb/asm/Type.class")) {
            if (ClassLoader.getSystemResource(file) != null) {
                throw new AssertionError(file + " is on the class path");
            }
        }
        StringWriter result = new StringWriter();
        new PackingList()
                .setUnit("kg")
                .transformation()
                .source(new StreamSource(new StringReader(ORDER)))
                .writeTo(new StreamResult(result));
        if (!result.toString().equals(LIST)) {
            throw new AssertionError("wrong result: " + result);
        }
    }
}
