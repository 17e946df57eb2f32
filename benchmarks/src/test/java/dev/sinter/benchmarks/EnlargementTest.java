package dev.sinter.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnlargementTest {
    @TempDir
    Path folder;

    @Test
    void theOutermostRecordsRepeatWithIdsOfTheirOwn() throws IOException {
        Enlargement site = of("<s><t/><ps><p id='a'><x/><x/></p><p id='b' k='c'/></ps><o by='a'/><o by='b'/><z/></s>");

        assertThat(text(site.times(2)))
                .endsWith(
                        "<s><t/><ps><p id='a'><x/><x/></p><p id='b' k='c'/><p id='a-1'><x/><x/></p><p id='b-1' k='c'/></ps>"
                                + "<o by='a'/><o by='b'/><o by='a-1'/><o by='b-1'/><z/></s>");
    }

    @Test
    void theLongestListAloneCanGrow() throws IOException {
        assertThat(text(of("<i><t/><t/><l>1</l><l>2</l><l>3</l></i>").withLongestList(5)))
                .endsWith("<i><t/><t/><l>1</l><l>2</l><l>3</l><l>1</l><l>2</l></i>");
    }

    private Enlargement of(String xml) throws IOException {
        return new Enlargement(Files.writeString(folder.resolve("in.xml"), xml));
    }

    private String text(Enlargement enlargement) throws IOException {
        return Files.readString(enlargement.writeTo(folder.resolve("out.xml"))).replace('"', '\'');
    }
}
