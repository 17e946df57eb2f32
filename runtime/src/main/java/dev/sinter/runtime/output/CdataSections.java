package dev.sinter.runtime.output;

/** Writes text as CDATA sections, with character references between them for what a section cannot hold. */
record CdataSections(Sink sink, Utf8Writer writer, boolean isXml11) {
    void write(String text) {
        int start = 0;
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            int end = at + Character.charCount(character);
            if (needsReference(character)) {
                section(text.substring(start, at));
                sink.text(text.substring(at, end));
                start = end;
            }
            at = end;
        }
        section(text.substring(start));
    }

    private boolean needsReference(int character) {
        boolean isLineEndIn11 = isXml11 && character == 0x2028;
        return (Character.isISOControl(character) && character != '\n' && character != '\t')
                || isLineEndIn11
                || !writer.canEncode(character);
    }

    private void section(String text) {
        if (!text.isEmpty()) {
            sink.unescaped("<![CDATA[" + text.replace("]]>", "]]]]><![CDATA[>") + "]]>");
        }
    }
}
