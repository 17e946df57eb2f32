package dev.sinter.jaxp;

import dev.sinter.ReadOptions;
import dev.sinter.ResultResolver;
import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.Destination;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Result;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.URIResolver;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/**
 * Sinter's JAXP transformer, which can also start at a named template or in a mode. An exception's message starts with
 * the error's code, and its locator has the file and the line. Messages are warnings at the error listener.
 */
public final class SinterTransformer extends Transformer {
    /** Null for the identity transformation. */
    private final @Nullable Stylesheet stylesheet;

    private final Settings settings;

    /** Each map is replaced by a mutable one when it is changed, as most never are. */
    private Map<String, Object> parameters = Map.of();

    private Map<String, String> outputProperties;
    private @Nullable URIResolver resolver;
    private ErrorListener listener = Reporter.STANDARD_LISTENER;
    private @Nullable String initialTemplate;
    private @Nullable String initialMode;
    private @Nullable ResultResolver resultResolver;

    SinterTransformer(@Nullable Stylesheet stylesheet, Settings settings) {
        this.stylesheet = stylesheet;
        this.settings = settings;
        this.outputProperties = settings.outputProperties();
        this.resolver = settings.resolver();
    }

    /** Starts by calling a template, named as <code>{uri}local</code>; the source may then be null. Null undoes it. */
    public void setInitialTemplate(@Nullable String name) {
        initialTemplate = name;
    }

    /** Starts by applying templates in a mode, named as <code>{uri}local</code>. Null undoes it. */
    public void setInitialMode(@Nullable String name) {
        initialMode = name;
    }

    /**
     * Sets a resolver that is asked first where each result of {@code xsl:result-document} goes. Without one, they go to
     * the folder of the principal result's system id and below; under secure processing, nowhere. Null undoes it.
     */
    public void setResultResolver(@Nullable ResultResolver newResolver) {
        resultResolver = newResolver;
    }

    @Override
    public void transform(@Nullable Source source, Result result) throws TransformerException {
        Reporter reporter = new Reporter(listener);
        try {
            if (stylesheet != null) {
                prepare(stylesheet, source == null ? null : orEmptyDocument(source))
                        .readOptions(readOptions(reporter))
                        .messages(reporter)
                        .writeTo(result);
            } else if (source != null) {
                copy(orEmptyDocument(source), result, reporter);
            } else {
                throw new TransformerException("XTDE0044: the identity transformation needs a source");
            }
        } catch (SinterException error) {
            throw reporter.runFailed(error);
        } catch (Reporter.Stopped stopped) {
            throw stopped.reason();
        }
    }

    /** A source that was given nothing to read stands for an empty document. */
    private static Source orEmptyDocument(Source source) {
        boolean isEmpty = source instanceof StreamSource stream
                ? stream.getInputStream() == null && stream.getReader() == null && stream.getSystemId() == null
                : source instanceof SAXSource sax && sax.getXMLReader() == null && sax.getInputSource() == null;
        return isEmpty ? new DOMSource() : source;
    }

    private ReadOptions readOptions(Reporter reporter) {
        ReadOptions options = settings.readOptions();
        URIResolver asked = settings.beforeCatalogs(resolver);
        if (asked != null) {
            options = options.withResolver(asked);
        }
        return listener == Reporter.STANDARD_LISTENER ? options : options.withWarnings(reporter);
    }

    private void copy(Source source, Result result, Reporter reporter) throws TransformerException {
        try {
            Identity.copy(source, settings.resources(resolver, reporter), result, outputProperties);
        } catch (Fault fault) {
            throw reporter.runFailed(fault, Resources.uriOf(source));
        }
    }

    boolean isIdentity() {
        return stylesheet == null;
    }

    Destination openCopy(Result result) {
        return Identity.open(result, outputProperties);
    }

    private Transformation prepare(Stylesheet compiled, @Nullable Source source) {
        Transformation transformation = compiled.newTransformation().streaming(settings.streaming());
        if (source != null) {
            transformation.source(source);
        }
        if (initialTemplate != null) {
            transformation.initialTemplate(initialTemplate);
        }
        if (initialMode != null) {
            transformation.initialMode(initialMode);
        }
        Duration timeLimit = settings.timeLimit();
        if (timeLimit != null) {
            transformation.timeLimit(timeLimit);
        }
        if (settings.isSecure()) {
            transformation.resultResolver(new SecureResults(resultResolver));
        } else if (resultResolver != null) {
            transformation.resultResolver(resultResolver);
        }
        if (!parameters.isEmpty() || !outputProperties.isEmpty()) {
            for (Map.Entry<String, Object> parameter : parameters.entrySet()) {
                transformation.parameter(parameter.getKey(), parameter.getValue());
            }
            for (Map.Entry<String, String> property : outputProperties.entrySet()) {
                transformation.outputProperty(property.getKey(), property.getValue());
            }
        }
        return transformation;
    }

    @Override
    public void reset() {
        clearParameters();
        setOutputProperties(null);
        resolver = settings.resolver();
        listener = Reporter.STANDARD_LISTENER;
        initialTemplate = null;
        initialMode = null;
        resultResolver = null;
    }

    /** Values are converted as {@link Transformation#parameter} says. */
    @Override
    public void setParameter(String name, @Nullable Object value) {
        if (value == null) {
            throw new NullPointerException("the value of the parameter " + name + " must not be null");
        }
        if (parameters.isEmpty()) {
            parameters = new HashMap<>();
        }
        parameters.put(Objects.requireNonNull(name), value);
    }

    @Override
    public @Nullable Object getParameter(@Nullable String name) {
        return name == null ? null : parameters.get(name);
    }

    @Override
    public void clearParameters() {
        parameters = Map.of();
    }

    @Override
    public void setURIResolver(@Nullable URIResolver newResolver) {
        resolver = newResolver;
    }

    @Override
    public @Nullable URIResolver getURIResolver() {
        return resolver;
    }

    @Override
    public void setOutputProperties(@Nullable Properties properties) {
        if (properties == null) {
            outputProperties = settings.outputProperties();
            return;
        }
        Map<String, String> changed = new HashMap<>(outputProperties);
        for (String key : properties.stringPropertyNames()) {
            // The defaults behind the entries are not settings: method=xml among them would rule out HTML.
            if (properties.containsKey(key)) {
                changed.put(
                        OutputProperties.checked(key), OutputProperties.normalized(key, properties.getProperty(key)));
            }
        }
        outputProperties = changed;
    }

    @Override
    public Properties getOutputProperties() {
        Map<String, String> explicit = new HashMap<>(stylesheet == null ? Map.of() : stylesheet.outputProperties());
        explicit.putAll(outputProperties);
        return OutputProperties.withDefaults(explicit);
    }

    /** A null value undoes an earlier one. */
    @Override
    public void setOutputProperty(String name, @Nullable String value) {
        OutputProperties.checked(name);
        outputProperties = new HashMap<>(outputProperties);
        if (value == null) {
            outputProperties.remove(name);
        } else {
            outputProperties.put(name, OutputProperties.normalized(name, value));
        }
    }

    @Override
    public @Nullable String getOutputProperty(String name) {
        return getOutputProperties().getProperty(OutputProperties.checked(name));
    }

    @Override
    public void setErrorListener(ErrorListener newListener) {
        listener = Reporter.checked(newListener);
    }

    @Override
    public ErrorListener getErrorListener() {
        return listener;
    }

    private record SecureResults(@Nullable ResultResolver resolver) implements ResultResolver {
        @Override
        public Result resolve(String uri) {
            Result result = resolver == null ? null : resolver.resolve(uri);
            if (result == null) {
                throw new Fault(
                        Fault.REFUSED,
                        "writing " + uri
                                + " is not allowed under secure processing; to allow it, set a ResultResolver");
            }
            return result;
        }
    }
}
