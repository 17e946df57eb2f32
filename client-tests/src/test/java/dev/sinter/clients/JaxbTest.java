package dev.sinter.clients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.jaxp.SinterTransformer;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.util.JAXBResult;
import jakarta.xml.bind.util.JAXBSource;
import java.io.StringWriter;
import java.util.List;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;

class JaxbTest {
    @XmlRootElement
    static class Invoice {
        @XmlElement
        List<Line> line = List.of(new Line(), new Line());
    }

    static class Line {
        @XmlAttribute
        String price = "3.25";
    }

    @XmlRootElement
    static class Total {
        @XmlAttribute
        String engine;

        @XmlElement
        String sum;
    }

    @Test
    void objectsGoInAndComeOut() throws Exception {
        JAXBContext context = JAXBContext.newInstance(Invoice.class, Total.class);
        JAXBResult result = new JAXBResult(context);
        TransformerFactory.newInstance()
                .newTransformer(new StreamSource(Invoices.stylesheet().toString()))
                .transform(new JAXBSource(context, new Invoice()), result);
        assertThat(result.getResult()).extracting("engine", "sum").containsExactly("Sinter", "6.50 EUR");
    }

    @Test
    void theIdentitySerializesObjects() throws Exception {
        StringWriter text = new StringWriter();
        Transformer identity = TransformerFactory.newInstance().newTransformer();
        identity.transform(
                new JAXBSource(JAXBContext.newInstance(Invoice.class), new Invoice()), new StreamResult(text));
        assertThat(identity).isInstanceOf(SinterTransformer.class);
        assertThat(text.toString()).endsWith("?><invoice><line price=\"3.25\"/><line price=\"3.25\"/></invoice>");
    }
}
