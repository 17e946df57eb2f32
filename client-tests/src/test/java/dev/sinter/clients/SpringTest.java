package dev.sinter.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.support.StaticWebApplicationContext;
import org.springframework.web.servlet.view.xslt.XsltView;
import org.xml.sax.InputSource;

class SpringTest {
    @Test
    void anXsltViewRendersADomWithItsModelAsParameters() throws Exception {
        try (StaticWebApplicationContext context = new StaticWebApplicationContext()) {
            context.setServletContext(new MockServletContext());
            context.refresh();
            XsltView view = new XsltView();
            view.setUrl("classpath:" + Invoices.STYLESHEET);
            view.setApplicationContext(context);
            Object invoice = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(Invoices.INVOICE)));

            MockHttpServletResponse response = new MockHttpServletResponse();
            view.render(Map.of("invoice", invoice, "currency", "\u20ac"), new MockHttpServletRequest(), response);
            assertThat(response.getContentType()).isEqualTo("application/total+xml;charset=UTF-8");
            assertThat(response.getContentAsString())
                    .isEqualTo("<total engine=\"Sinter\">\n  <sum>6.50 \u20ac</sum>\n</total>\n");
        }
    }
}
