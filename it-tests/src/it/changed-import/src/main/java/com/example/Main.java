package com.example;

import dev.sinter.Stylesheet;
import java.io.StringReader;
import javax.xml.transform.stream.StreamSource;

/** Fails unless the edit has reached the classes. */
public class Main {
    public static void main(String[] arguments) throws Exception {
        expect("new", Report.stylesheet());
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
