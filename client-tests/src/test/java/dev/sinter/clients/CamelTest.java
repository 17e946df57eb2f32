package dev.sinter.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.transform.Source;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamSource;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CamelTest {
    private static final CamelContext CAMEL = new DefaultCamelContext();

    @BeforeAll
    static void start() throws Exception {
        CAMEL.addRoutes(new RouteBuilder() {
            @Override
            public void configure() {
                from("direct:total").to("xslt:" + Invoices.STYLESHEET);
                from("direct:pooled").to("xslt:" + Invoices.STYLESHEET + "?transformerCacheSize=1&output=bytes");
                from("direct:dom").to("xslt:" + Invoices.STYLESHEET + "?output=DOM");
            }
        });
        CAMEL.start();
    }

    @AfterAll
    static void stop() {
        CAMEL.stop();
    }

    private static Exchange send(String route, Object body, Map<String, Object> headers) {
        return CAMEL.createFluentProducerTemplate()
                .to("direct:" + route)
                .withHeaders(headers)
                .withBody(body)
                .send();
    }

    private static String text(Exchange exchange) {
        assertThat(exchange.getException()).isNull();
        return exchange.getMessage().getBody(String.class);
    }

    @Test
    void everyHeaderIsAParameterWhateverItsNameOrClass() {
        Map<String, Object> headers = Map.of("currency", "USD", "Content-Type: {odd}", new Object(), "1st", new int[0]);
        assertThat(text(send("total", Invoices.INVOICE, headers))).isEqualTo(Invoices.total("USD"));
    }

    @Test
    void aBodyMayBeBytesAStreamOrStax() throws Exception {
        byte[] bytes = Invoices.INVOICE.getBytes(UTF_8);
        Source stax = new StAXSource(
                XMLInputFactory.newDefaultFactory().createXMLStreamReader(new ByteArrayInputStream(bytes)));
        for (Object body : List.of(bytes, new ByteArrayInputStream(bytes), stax)) {
            assertThat(text(send("total", body, Map.of()))).isEqualTo(Invoices.total("EUR"));
        }
    }

    @Test
    void aPooledTransformerForgetsTheLastMessage() {
        assertThat(text(send("pooled", Invoices.INVOICE, Map.of("currency", "USD"))))
                .isEqualTo(Invoices.total("USD"));
        assertThat(text(send("pooled", Invoices.INVOICE, Map.of()))).isEqualTo(Invoices.total("EUR"));
    }

    @Test
    void aDomGoesOutAndComesBackAsText() {
        Exchange exchange = send("dom", Invoices.INVOICE, Map.of());
        assertThat(exchange.getMessage().getBody()).isInstanceOf(org.w3c.dom.Document.class);
        assertThat(text(exchange)).isEqualTo(Invoices.total("EUR"));
    }

    @Test
    void aMessageReachesTheExchangeAndAFatalErrorFailsIt() {
        Exchange exchange = send("total", "<invoice/>", Map.of());
        assertThat(exchange.getProperty(Exchange.XSLT_WARNING, Exception.class)).hasMessage("no lines");
        assertThat(exchange.getProperty(Exchange.XSLT_FATAL_ERROR, Exception.class))
                .hasMessageStartingWith("XTMM9000");
        assertThat(exchange.getException()).hasMessageContaining("no lines");
    }

    @Test
    void aBodyCannotReadFiles(@TempDir Path folder) throws Exception {
        Path secret = Files.writeString(folder.resolve("secret.xml"), "<line price='1'/>");
        String body = "<!DOCTYPE invoice [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><invoice>&e;</invoice>";
        Source source = new StreamSource(
                new StringReader(body), folder.resolve("in.xml").toUri().toString());
        assertThat(send("total", source, Map.of()).getException()).hasMessageStartingWith("SNTR0003");
    }
}
