package dev.sinter.jaxp;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** What JAXP lets a whole JVM set: a system property, or else an entry of the JDK's {@code conf/jaxp.properties}. */
final class JaxpProperties {
    private static final Properties CONFIGURED = read();

    private JaxpProperties() {}

    static @Nullable String get(String name) {
        return System.getProperty(name, CONFIGURED.getProperty(name));
    }

    private static Properties read() {
        Properties properties = new Properties();
        load(new File(System.getProperty("java.home", ""), "conf/jaxp.properties"), properties);
        load(new File(System.getProperty("java.xml.config.file", "")), properties);
        return properties;
    }

    /** A file that cannot be read is an error, as it may hold a restriction. */
    private static void load(File file, Properties properties) {
        if (file.isFile()) {
            try (InputStream in = new FileInputStream(file)) {
                properties.load(in);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
