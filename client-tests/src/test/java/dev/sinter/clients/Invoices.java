package dev.sinter.clients;

import java.net.URL;

/** The stylesheet and the document that most clients are given. */
final class Invoices {
    /** It needs XSLT 3.0, and writes the name of its engine. */
    static final String STYLESHEET = "clients/total.xsl";

    static final String INVOICE = "<invoice><line price='2.50'/><line price='4'/></invoice>";

    private Invoices() {}

    static URL stylesheet() {
        return Invoices.class.getClassLoader().getResource(STYLESHEET);
    }

    static String total(String currency) {
        return "<total engine=\"Sinter\"><sum>6.50 " + currency + "</sum></total>";
    }
}
