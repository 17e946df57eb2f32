package dev.sinter;

import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.OpenResult;
import dev.sinter.runtime.exec.SubsidiaryResults;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.AppendedFile;
import dev.sinter.runtime.output.Destination;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.output.OutputFormat;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Result;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;

/**
 * The results of one run. A secondary one is delivered as soon as it is whole. The principal one is written by the
 * initial template, or else by the {@code xsl:result-document} that has its URI, and is delivered when the run ends.
 */
final class FinalOutputs implements Invocation.Results, AutoCloseable {
    private final Destination implicit;
    private final @Nullable String base;
    private final @Nullable ResultResolver resolver;
    private final Map<String, String> overrides;
    private final boolean recovers;
    private final List<Destination> unfinished = new ArrayList<>(0);
    private Destination principal;
    private @Nullable Output raw;
    private @Nullable Map<String, String> explicitProperties;

    /** The overrides are the caller's output properties, which are for the principal result alone. */
    FinalOutputs(
            Destination implicit,
            @Nullable String base,
            @Nullable ResultResolver resolver,
            Map<String, String> overrides,
            boolean recovers) {
        this.implicit = implicit;
        this.base = base;
        this.resolver = resolver;
        this.overrides = overrides;
        this.recovers = recovers;
        this.principal = implicit;
    }

    @Override
    public String baseUri() {
        return Resources.uriOf(base);
    }

    @Override
    public OpenResult open(String uri, Map<String, String> properties) {
        boolean isPrincipal = uri.equals(baseUri());
        if (isPrincipal && raw != null) {
            return result(raw, null, null);
        }
        if (isPrincipal) {
            checkImplicitIsEmpty();
            properties.putAll(overrides);
            principal = implicit.reopened(new OutputFormat(properties, recovers));
            explicitProperties = properties;
            return result(principal.outputFor(properties), null, null);
        }
        Result target = resolver == null ? null : resolver.resolve(uri);
        AppendedFile appended = null;
        if (target == null) {
            checkMayWrite(uri);
            File file = properties.containsKey(SubsidiaryResults.APPEND) ? Resources.localFile(uri) : null;
            appended = file == null ? null : new AppendedFile(file);
            target = appended == null ? new StreamResult(uri) : new StreamResult(appended);
        }
        Destination destination = Destination.of(target, new OutputFormat(properties, recovers));
        return result(destination.outputFor(properties), destination, appended);
    }

    /** Sends an {@code xsl:result-document} for the principal result to where the raw result goes. */
    void collectPrincipalIn(Output items) {
        raw = items;
    }

    private OpenResult result(Output output, @Nullable Destination delivered, @Nullable AppendedFile appended) {
        if (delivered != null) {
            unfinished.add(delivered);
        }
        return new OpenResult() {
            @Override
            public Output output() {
                return output;
            }

            @Override
            public void finish() {
                if (delivered != null) {
                    delivered.finish();
                    unfinished.remove(delivered);
                }
                if (appended != null) {
                    appended.commit();
                }
            }
        };
    }

    private void checkMayWrite(String uri) {
        String refusal = AccessPolicy.refusalOfResult(uri, baseUri());
        if (refusal != null) {
            throw new Fault(Fault.REFUSED, refusal);
        }
    }

    /** Delivers the principal result, once the run has ended. */
    void finish() {
        if (principal != implicit) {
            checkImplicitIsEmpty();
        }
        principal.finish();
    }

    /** Gives up the results that were not delivered. */
    @Override
    public void close() {
        for (int i = 0; i < unfinished.size(); i++) {
            unfinished.get(i).close();
        }
        implicit.close();
        principal.close();
    }

    /** Those of the {@code xsl:result-document} that wrote the principal result, if one did. */
    @Nullable
    Map<String, String> explicitProperties() {
        return explicitProperties;
    }

    private void checkImplicitIsEmpty() {
        if (!implicit.output().isEmpty()) {
            throw new Fault(
                    "XTDE1490", "the principal result is written both by an xsl:result-document and outside of it");
        }
    }
}
