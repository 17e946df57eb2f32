package dev.sinter.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import javax.xml.XMLConstants;
import javax.xml.transform.TransformerFactory;
import org.junit.jupiter.api.Test;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.builder.Input;
import org.xmlunit.builder.Transform;
import org.xmlunit.diff.Diff;
import org.xmlunit.util.TransformerFactoryConfigurer;

class XmlUnitTest {
    private static Transform.Builder total() {
        return Transform.source(Input.fromString(Invoices.INVOICE).build())
                .withStylesheet(Input.fromURL(Invoices.stylesheet()).build());
    }

    @Test
    void aTransformationIsAStringOrADomToCompare() {
        assertThat(total().withParameter("currency", "CHF").build().toString()).isEqualTo(Invoices.total("CHF"));
        Diff diff = DiffBuilder.compare(Invoices.total("CHF"))
                .withTest(total().build().toDocument())
                .ignoreComments()
                .build();
        assertThat(diff.getDifferences()).hasSize(1);
        assertThat(diff.toString()).contains("Expected text value '6.50 CHF' but was '6.50 EUR'", "/total[1]/sum[1]");
    }

    @Test
    void ignoringCommentsRunsItsOwnStylesheet() {
        assertThat(DiffBuilder.compare("<a>x<!--1--></a>")
                        .withTest("<!--2--><a>x</a>")
                        .ignoreComments()
                        .build()
                        .hasDifferences())
                .isFalse();
    }

    @Test
    void itsAccessAttributesAreKept() {
        TransformerFactory factory = TransformerFactoryConfigurer.builder()
                .withAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "file")
                .withFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true)
                .build()
                .configure(TransformerFactory.newInstance());
        assertThat(total().usingFactory(factory).build().toString()).isEqualTo(Invoices.total("EUR"));
        assertThatThrownBy(() -> total().usingFactory(TransformerFactoryConfigurer.NoExternalAccess.configure(
                                TransformerFactory.newInstance()))
                        .build()
                        .toString())
                .hasMessageContaining("SNTR0003");
    }
}
