package dev.sinter.libxslt;

import dev.sinter.ExtensionElement;

/** The extension that libxslt's runner registers, to see that an extension element is called and its nodes reach the result. */
public final class TestModule {
    private TestModule() {}

    @ExtensionElement("{http://xmlsoft.org/XSLT/}test")
    public static Object test() throws Exception {
        org.w3c.dom.Document factory = javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .newDocument();
        factory.appendChild(factory.createComment("libxslt:test element test worked"));
        return factory;
    }
}
