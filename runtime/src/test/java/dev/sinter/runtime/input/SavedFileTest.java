package dev.sinter.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.Document;
import dev.sinter.ReadOptions;
import dev.sinter.error.SinterException;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a text, {@code ^} is a byte order mark and {@code ~} a line end of Windows. */
class SavedFileTest {
    private final List<SinterException> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | ^<?xml version="1.0" encoding="utf-8"?>~<!DOCTYPE a><a>é</a>
            UTF-16       | <?xml version="1.0" encoding="UTF-16"?>~<a>é</a>
            UTF-16LE     | ^<?xml version="1.0" encoding="utf-16"?><a>é</a>
            UTF-16LE     | <?xml version="1.0" encoding="UTF-16LE"?><a>é</a>
            UTF-16BE     | <?xml version="1.0" encoding="UTF-16"?><a>é</a>
            UTF-16LE     | ^<a>é</a>
            UTF-32BE     | <?xml version="1.0" encoding="UTF-32"?><a>é</a>
            ISO-8859-1   | <?xml version="1.1" encoding = 'ISO-8859-1'?><a>é</a>
            windows-1252 | <?xml version="1.0" encoding="windows-1252"?><a b="€">é</a>
            UTF-8        | ^<?xml version="1.0" encoding="ISO-8859-1"?><a>&#233;</a>
            """)
    void aFileIsReadInEachWayThatItMayBeSaved(String charset, String text) {
        assertThat(read(charset, text)).isEqualTo("é");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8      | ''                                                   | 1:0 | the file is empty
            UTF-8      | ^~                                                   | 1:0 | empty but for whitespace
            UTF-8      | ~<?xml version="1.0"?><a/>                           | 1:0 | a blank line or a space stands before
            UTF-16     | ~<?xml version="1.0"?><a/>                           | 1:0 | a blank line or a space stands before
            UTF-8      | ^^<a/>                                               | 1:0 | two byte order marks
            UTF-8      | {"a": 1}                                             | 1:0 | JSON
            UTF-8      | <!doctype html><html></html>                         | 1:0 | HTML
            UTF-16LE   | <a/>                                                 | 1:0 | no byte order mark
            UTF-8      | <?xml version="1.0" encoding="UTF-16"?><a/>          | 1:0 | UTF-16, but is saved in UTF-8
            UTF-16     | <?xml version="1.0" encoding="UTF-8"?><a/>           | 1:0 | UTF-8, but is saved in UTF-16
            UTF-8      | ^<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a> | 1:0 | has the byte order mark of UTF-8
            ISO-8859-1 | <a>~~ café</a>                                       | 3:5 | 0xE9 is not valid in UTF-8
            UTF-8      | <?xml version="1.0" encoding="ascii"?>~<a>é</a>      | 2:4 | 0xC3 is not valid in US-ASCII
            ISO-8859-1 | <?xml version="1.0" encoding="EUC-JP"?>~<a>é</a>     | 2:4 | 0xE9 is not valid in EUC-JP
            """)
    void theMessageNamesTheCause(String charset, String text, String place, String cause) {
        assertThatThrownBy(() -> read(charset, text))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        SinterException.class,
                        error -> assertThat(error.location().line() + ":"
                                        + error.location().column())
                                .isEqualTo(place));
    }

    @Test
    void utf8UnderAnotherNameIsReadAsDeclaredWithAWarning() {
        assertThat(read("UTF-8", "<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>"))
                .isEqualTo("Ã©");
        assertThat(warnings).singleElement().extracting(SinterException::code).isEqualTo("SNTR0105");
    }

    private String read(String charset, String text) {
        byte[] bytes = text.replace("^", "\uFEFF").replace("~", "\r\n").getBytes(Charset.forName(charset));
        return Document.parse(
                        new StreamSource(new ByteArrayInputStream(bytes)),
                        ReadOptions.standard().withWarnings(warnings::add))
                .stringValue();
    }

    @Test
    void aByteOrderMarkBeforeOtherBytesIsAnError() {
        assertThatThrownBy(() -> read("ISO-8859-1", "\u00FE\u00FF<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>"))
                .isInstanceOf(SinterException.class);
        assertThatThrownBy(() -> read("ISO-8859-1", "\u00FE\u00FF<a/>.")).isInstanceOf(SinterException.class);
    }
}
