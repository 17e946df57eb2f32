package dev.sinter.jaxp;

import dev.sinter.ReadOptions;
import dev.sinter.Stylesheet;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.CompilerService;
import dev.sinter.runtime.translet.Loadable;
import dev.sinter.runtime.translet.Precompiled;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.URIResolver;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/**
 * Sinter as a JAXP factory. It takes precompiled classes where the class path has them for the very stylesheet that it
 * is given, and otherwise needs {@code sinter-compiler}. It reads and writes streams, SAX and DOM. Its attributes are
 * {@link #STRICT}, {@link #CACHE}, {@code ACCESS_EXTERNAL_DTD},
 * {@code ACCESS_EXTERNAL_STYLESHEET} and {@code indent-number}.
 */
public final class SinterTransformerFactory extends TransformerFactory {
    /** The attribute that gives a 1.0 stylesheet pure XSLT 3.0 behaviour: a {@code Boolean}, false by default. */
    public static final String STRICT = "dev.sinter.strict";

    /** The attribute that names a folder in which compiled stylesheets are kept: a {@code Path}, a {@code File} or a {@code String}. */
    public static final String CACHE = "dev.sinter.cache";

    private static final String INDENT_NUMBER = "indent-number";

    private final Map<String, Object> attributes = new HashMap<>();
    private boolean secure;
    private @Nullable URIResolver resolver;
    private ErrorListener listener = Reporter.STANDARD_LISTENER;
    private @Nullable CompilerService compiler;

    /** Makes a factory with the default settings. */
    public SinterTransformerFactory() {}

    @Override
    public Templates newTemplates(Source source) throws TransformerConfigurationException {
        Reporter reporter = new Reporter(listener);
        try {
            Loadable classes = classes(source, resources(reporter));
            return new SinterTemplates(Stylesheet.load(classes.loader(), classes.name()), defaults());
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
        return new SinterTransformer(null, defaults());
    }

    private Loadable classes(Source source, Resources resources) throws TransformerConfigurationException {
        CompileOptions options = CompileOptions.STANDARD.withStrict(Boolean.TRUE.equals(attributes.get(STRICT)));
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
        Object cache = attributes.get(CACHE);
        return Loadable.inMemory(compiler.compile(
                principal == null ? source : principal.replacing(source),
                resources,
                options,
                cache == null ? null : Path.of(cache.toString())));
    }

    private Resources resources(Reporter reporter) {
        return Resources.standard().withPolicy(policy()).withResolver(resolver).withWarnings(reporter);
    }

    /** An access attribute that was set wins over secure processing, whichever came first. */
    private AccessPolicy policy() {
        AccessPolicy base = secure ? AccessPolicy.SECURE : AccessPolicy.STANDARD;
        Object stylesheet = attributes.get(XMLConstants.ACCESS_EXTERNAL_STYLESHEET);
        Object dtd = attributes.get(XMLConstants.ACCESS_EXTERNAL_DTD);
        return new AccessPolicy(
                stylesheet == null ? base.stylesheetProtocols() : stylesheet.toString(),
                dtd == null ? base.dtdProtocols() : dtd.toString());
    }

    private Defaults defaults() {
        AccessPolicy policy = policy();
        ReadOptions options = ReadOptions.standard().withStylesheetAccess(policy.stylesheetProtocols());
        if (policy.dtdProtocols() != null) {
            options = options.withDtdAccess(policy.dtdProtocols());
        }
        Object indent = attributes.get(INDENT_NUMBER);
        return new Defaults(
                options,
                resolver,
                indent == null ? Map.of() : Map.of(OutputFormat.INDENT_AMOUNT, indent.toString()),
                secure);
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
        resolver = newResolver;
    }

    @Override
    public @Nullable URIResolver getURIResolver() {
        return resolver;
    }

    @Override
    public void setFeature(String name, boolean value) throws TransformerConfigurationException {
        if (!name.equals(XMLConstants.FEATURE_SECURE_PROCESSING)) {
            throw new TransformerConfigurationException("Sinter has no feature " + name + " to set");
        }
        secure = value;
    }

    @Override
    public boolean getFeature(String name) {
        return switch (name) {
            case StreamSource.FEATURE,
                    StreamResult.FEATURE,
                    SAXSource.FEATURE,
                    SAXResult.FEATURE,
                    DOMSource.FEATURE,
                    DOMResult.FEATURE -> true;
            case XMLConstants.FEATURE_SECURE_PROCESSING -> secure;
            default -> false;
        };
    }

    /** The JDK's {@code jdk.xml.*} attributes are accepted and have no effect. */
    @Override
    public void setAttribute(String name, Object value) {
        checkAttribute(name);
        attributes.put(name, name.equals(STRICT) ? truth(value) : value);
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        checkAttribute(name);
        return switch (name) {
            case STRICT -> attributes.getOrDefault(STRICT, false);
            case XMLConstants.ACCESS_EXTERNAL_STYLESHEET -> policy().stylesheetProtocols();
            case XMLConstants.ACCESS_EXTERNAL_DTD -> policy().dtdProtocols();
            default -> attributes.get(name);
        };
    }

    private static void checkAttribute(String name) {
        boolean known = name.equals(STRICT)
                || name.equals(CACHE)
                || name.equals(INDENT_NUMBER)
                || name.equals(XMLConstants.ACCESS_EXTERNAL_STYLESHEET)
                || name.equals(XMLConstants.ACCESS_EXTERNAL_DTD)
                || name.startsWith("jdk.xml.");
        if (!known) {
            throw new IllegalArgumentException("Sinter has no attribute " + name);
        }
    }

    private static Boolean truth(Object value) {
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
