package com.example;

import dev.sinter.Stylesheet;
import java.io.StringReader;
import javax.xml.transform.stream.StreamSource;

/** Runs stylesheets from its own module and from another. */
public class Main {
    public static void main(String[] arguments) throws Exception {
        expect("ready", Ready.stylesheet());
        expect("custom rules", com.example.rules.Base.stylesheet());
        expect("[custom rules]", Layer.stylesheet());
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
