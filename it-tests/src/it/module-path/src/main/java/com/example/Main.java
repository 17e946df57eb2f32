package com.example;

import dev.sinter.Stylesheet;
import java.io.StringReader;
import javax.xml.transform.stream.StreamSource;

/** Reads a packed file, and recurs so deeply that the runtime calls back into this module. */
public class Main {
    public static void main(String[] arguments) throws Exception {
        expect("depth 20000", Deep.stylesheet());
        expect("depth 20000", Stylesheet.load(Main.class.getClassLoader(), "com.example.Deep"));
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
