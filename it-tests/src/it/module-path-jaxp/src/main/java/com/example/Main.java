package com.example;

import java.io.StringReader;
import java.io.StringWriter;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;

public final class Main {
    private static final String STYLESHEET = """
            <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
              <xsl:output method="text"/>
              <xsl:template match="/">
                <xsl:value-of select="system-property('xsl:product-name')"/>
                <xsl:evaluate xpath="a"/>
              </xsl:template>
            </xsl:stylesheet>
            """;

    public static void main(String[] arguments) throws TransformerException {
        StringWriter result = new StringWriter();
        TransformerFactory.newInstance()
                .newTransformer(new StreamSource(new StringReader(STYLESHEET)))
                .transform(new StreamSource(new StringReader("<a>6 * 7</a>")), new StreamResult(result));
        if (!result.toString().equals("Sinter42")) {
            throw new AssertionError(result);
        }
    }
}
