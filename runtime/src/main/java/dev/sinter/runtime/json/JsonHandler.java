package dev.sinter.runtime.json;

/** Takes the parts of a JSON text in order. */
interface JsonHandler {
    void startMap();

    /** Comes before each value in a map. */
    void key(String key);

    void endMap();

    void startArray();

    void endArray();

    void string(String value);

    void number(String lexical);

    void truth(boolean value);

    void nothing();
}
