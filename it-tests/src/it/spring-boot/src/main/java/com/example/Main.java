package com.example;

import dev.sinter.Stylesheet;
import dev.sinter.jaxp.SinterTransformerFactory;
import java.io.StringReader;
import java.io.StringWriter;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.springframework.boot.SpringApplication;

/** JAXP has no compiler here, so it can only take the precompiled classes. */
public class Main {
    public static void main(String[] arguments) throws Exception {
        SpringApplication.run(Main.class, arguments).close();
        expect("booted", Report.stylesheet());

        StringWriter result = new StringWriter();
        new SinterTransformerFactory()
                .newTransformer(new StreamSource(
                        Main.class.getResource("/xslt/report.xsl").toString()))
                .transform(new StreamSource(new StringReader("<a/>")), new StreamResult(result));
        if (!result.toString().equals("booted")) {
            throw new AssertionError("wrong result: " + result);
        }
    }

    private static void expect(String expected, Stylesheet stylesheet) {
        StreamSource source = new StreamSource(new StringReader("<a/>"));
        String result =
                stylesheet.newTransformation().source(source).toDocument().stringValue();
        if (!result.equals(expected)) {
            throw new AssertionError("wrong result: " + result);
        }
    }
}
