package dev.sinter.runtime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void aMessageTakesTheBarsPlaceAndTheBarIsGoneAtTheEnd() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        try (ProgressBar bar = new ProgressBar(new PrintStream(screen, true, StandardCharsets.UTF_8), true, 2)) {
            bar.advance(false, "wrong\n");
            bar.advance(true, "");
        }

        assertThat(screen.toString(StandardCharsets.UTF_8).replaceAll("([#. ])\\1+", "$1"))
                .isEqualTo("\r[.] 0/2\r \rwrong\n\r[#.] 1/2, 1 failed\r[#] 2/2, 1 failed\r \r");
    }
}
