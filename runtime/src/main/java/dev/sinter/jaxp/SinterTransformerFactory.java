package dev.sinter.jaxp;

import dev.sinter.Stylesheet;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.CompilerService;
import dev.sinter.runtime.translet.Loadable;
import dev.sinter.runtime.translet.Precompiled;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.URIResolver;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TemplatesHandler;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.XMLFilter;

/**
 * Sinter as a JAXP factory. It takes precompiled classes where the class path has them for the very stylesheet that it
 * is given, and otherwise needs {@code sinter-compiler}. It reads and writes streams, SAX, DOM and StAX. Its attributes
 * are {@link #STRICT}, {@link #STREAMING}, {@link #OPTIMIZE}, {@link #CACHE}, {@link #EXTENSIONS}, {@link #TIME_LIMIT}, {@code ACCESS_EXTERNAL_DTD}, {@code ACCESS_EXTERNAL_STYLESHEET},
 * {@code javax.xml.catalog.*} and {@code indent-number}. Its templates are serializable, as a {@link Stylesheet} is.
 */
public final class SinterTransformerFactory extends SAXTransformerFactory {
    /** The attribute that gives a 1.0 stylesheet pure XSLT 3.0 behaviour: a {@code Boolean}, false by default. */
    public static final String STRICT = "dev.sinter.strict";

    /** The attribute that turns the optimizer off, to rule it out as the cause of a fault: a {@code Boolean}, true by default. */
    public static final String OPTIMIZE = "dev.sinter.optimize";

    /** The attribute that demands or forbids streaming: a {@link Streaming}, or its name in any case. */
    public static final String STREAMING = "dev.sinter.streaming";

    /** The attribute that names a folder in which compiled stylesheets are kept: a {@code Path}, a {@code File} or a {@code String}. */
    public static final String CACHE = "dev.sinter.cache";

    /**
     * The attribute that gives the classes with {@linkplain dev.sinter.ExtensionFunction extension functions} and elements: a {@code Class}, a
     * {@code Collection} of them, or a {@code String} of their names with commas between.
     */
    public static final String EXTENSIONS = "dev.sinter.extensions";

    /** The attribute that gives each run a {@linkplain dev.sinter.Transformation#timeLimit time limit}: a {@code Duration}, or a number of seconds. */
    public static final String TIME_LIMIT = "dev.sinter.timeLimit";

    /** As they were given, for {@link #getAttribute}. */
    private final Map<String, Object> attributes = new HashMap<>();

    private Settings settings = Settings.STANDARD;
    private ErrorListener listener = Reporter.STANDARD_LISTENER;
    private @Nullable CompilerService compiler;

    /** Makes a factory with the default settings. */
    public SinterTransformerFactory() {}

    @Override
    public Templates newTemplates(Source source) throws TransformerConfigurationException {
        Reporter reporter = new Reporter(listener);
        try {
            Loadable classes = classes(source, resources(reporter));
            return new SinterTemplates(
                    Stylesheet.load(classes.loader(), classes.name()),
                    new TreeMap<>(settings.values()),
                    settings.resolver());
        } catch (SinterException mistake) {
            throw reporter.compilationFailed(mistake);
        } catch (Reporter.Stopped stopped) {
            throw new TransformerConfigurationException(stopped.reason().getMessage(), stopped.reason());
        }
    }

    @Override
    public Transformer newTransformer(Source source) throws TransformerConfigurationException {
        return newTemplates(source).newTransformer();
    }

    @Override
    public Transformer newTransformer() {
        return new SinterTransformer(null, settings);
    }

    @Override
    public TransformerHandler newTransformerHandler(Source source) throws TransformerConfigurationException {
        return newTransformerHandler(newTemplates(source));
    }

    @Override
    public TransformerHandler newTransformerHandler(Templates templates) throws TransformerConfigurationException {
        if (templates.newTransformer() instanceof SinterTransformer own) {
            return new TransformingHandler(own);
        }
        throw new TransformerConfigurationException(
                "the templates are not Sinter's, but a " + templates.getClass().getName());
    }

    @Override
    public TransformerHandler newTransformerHandler() {
        return new TransformingHandler(new SinterTransformer(null, settings));
    }

    @Override
    public TemplatesHandler newTemplatesHandler() {
        return new CompilingHandler(this);
    }

    @Override
    public XMLFilter newXMLFilter(Source source) throws TransformerConfigurationException {
        return newXMLFilter(newTemplates(source));
    }

    @Override
    public XMLFilter newXMLFilter(Templates templates) throws TransformerConfigurationException {
        return new TransformingFilter(templates.newTransformer());
    }

    private Loadable classes(Source source, Resources resources) throws TransformerConfigurationException {
        CompileOptions options = CompileOptions.STANDARD
                .withStrict(settings.isOn(STRICT))
                .withOptimizer(!"false".equalsIgnoreCase(settings.values().get(OPTIMIZE)))
                .withExtensions(ExtensionSettings.of(settings, attributes));
        FileCopy principal = FileCopy.of(source, resources);
        Loadable precompiled = principal == null ? null : Precompiled.find(principal, resources, options);
        if (precompiled != null) {
            return precompiled;
        }
        if (compiler == null) {
            compiler = CompilerService.find();
        }
        if (compiler == null) {
            throw new TransformerConfigurationException(
                    "the class path has no classes that this version of Sinter compiled from"
                            + " the stylesheet as it is now, and compiling it needs dev.sinter:sinter-compiler");
        }
        String cache = settings.values().get(CACHE);
        return Loadable.inMemory(compiler.compile(
                principal == null ? source : principal.replacing(source),
                resources,
                options,
                cache == null ? null : Path.of(cache)));
    }

    private Resources resources(Reporter reporter) {
        return settings.resources(settings.resolver(), reporter);
    }

    @Override
    public @Nullable Source getAssociatedStylesheet(
            Source source, @Nullable String media, @Nullable String title, @Nullable String charset)
            throws TransformerConfigurationException {
        Reporter reporter = new Reporter(listener);
        try {
            return new AssociatedStylesheets(source, resources(reporter)).matching(media, title, charset);
        } catch (Fault fault) {
            Location location = new Location(Resources.uriOf(source), 0, 0);
            throw reporter.compilationFailed(
                    new SinterException(fault.code(), fault.description(), location, fault.getCause()));
        } catch (SinterException mistake) {
            throw reporter.compilationFailed(mistake);
        } catch (Reporter.Stopped stopped) {
            throw new TransformerConfigurationException(stopped.reason().getMessage(), stopped.reason());
        }
    }

    @Override
    public void setURIResolver(@Nullable URIResolver newResolver) {
        settings = settings.withResolver(newResolver);
    }

    @Override
    public @Nullable URIResolver getURIResolver() {
        return settings.resolver();
    }

    @Override
    public void setFeature(String name, boolean value) throws TransformerConfigurationException {
        if (!SettingNames.isFeature(name)) {
            throw new TransformerConfigurationException("Sinter has no feature " + name + " to set");
        }
        settings = settings.with(name, value);
    }

    @Override
    public boolean getFeature(String name) {
        return switch (name) {
            case StreamSource.FEATURE,
                    StreamResult.FEATURE,
                    SAXSource.FEATURE,
                    SAXResult.FEATURE,
                    DOMSource.FEATURE,
                    DOMResult.FEATURE,
                    StAXSource.FEATURE,
                    StAXResult.FEATURE,
                    FEATURE,
                    FEATURE_XMLFILTER -> true;
            case XMLConstants.USE_CATALOG -> settings.usesCatalog();
            default -> SettingNames.isFeature(name) && settings.isOn(name);
        };
    }

    /** The JDK's {@code jdk.xml.*} limits, and hints such as {@code translet-name}, are accepted and have no effect. */
    @Override
    public void setAttribute(String name, @Nullable Object value) {
        Object checked =
                switch (SettingNames.checkedAttribute(name)) {
                    case STRICT -> truth(value);
                    case STREAMING -> Settings.streamingOf(value);
                    case TIME_LIMIT -> value == null ? null : Settings.duration(value.toString());
                    default -> value;
                };
        attributes.put(name, checked);
        settings = settings.with(name, checked);
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return switch (SettingNames.checkedAttribute(name)) {
            case STRICT -> settings.isOn(STRICT);
            case STREAMING -> settings.streaming();
            case XMLConstants.ACCESS_EXTERNAL_STYLESHEET -> settings.policy().stylesheetProtocols();
            case XMLConstants.ACCESS_EXTERNAL_DTD -> settings.policy().dtdProtocols();
            default -> attributes.get(name);
        };
    }

    private static Boolean truth(@Nullable Object value) {
        return switch (String.valueOf(value)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalArgumentException(STRICT + " must be true or false, not " + value);
        };
    }

    @Override
    public void setErrorListener(ErrorListener newListener) {
        listener = Reporter.checked(newListener);
    }

    @Override
    public ErrorListener getErrorListener() {
        return listener;
    }
}
