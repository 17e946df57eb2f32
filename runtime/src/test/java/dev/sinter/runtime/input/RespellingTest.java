package dev.sinter.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of these documents goes to the JDK's parser. */
class RespellingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-16 | <!DOCTYPE a [<!-- ' --><!ENTITY e "x😇y">]><a>&e;<![CDATA[<!ENTITY f "😇">]]></a> | x😇y<!ENTITY f "😇">
            UTF-8  | <?xml version="1.1"?><!DOCTYPE a [<!ENTITY e '😇'>]><a>&e;</a>                   | 😇
            UTF-8  | <?xml version="1.1"?><a b="]]]>"><![CDATA[x[1]]]>y<![CDATA[]]]]>></a>             | x[1]y]]>
            """)
    void whatTheParserWouldMisreadIsReadRightly(String encoding, String text, String value) {
        Source source = new StreamSource(new ByteArrayInputStream(text.getBytes(Charset.forName(encoding))));

        assertThat(Resources.standard().parse(source, Trees.forest()).string(0)).isEqualTo(value);
    }
}
