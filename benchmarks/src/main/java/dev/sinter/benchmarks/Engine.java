package dev.sinter.benchmarks;

import dev.sinter.jaxp.SinterTransformerFactory;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.transform.TransformerFactory;

/** Sinter and its peers, with how long each warms up, and the marks that it leaves in a result. */
enum Engine {
    SINTER("Sinter", 5, 20, "d\\d+n\\d+", "Sinter"),
    SAXON("Saxon-HE", 8, 30, "d\\d+e\\d+(?:[a-z]\\d+)?", "Saxonica"),
    XSLTC("XSLTC", 5, 30, "N\\d{5,}", "Apache Software Foundation (Xalan XSLTC)"),
    LIBXSLT("libxslt", 0, 0, "(?<![\\w.-])id[mp]?\\d+", "libxslt");

    static final List<Engine> PEERS = List.of(SAXON, XSLTC, LIBXSLT);

    private static final Pattern PRODUCT = Pattern.compile("(Sinter|SAXON HE) \\d[\\w.-]*");

    private final String title;
    private final int warmUpSeconds;
    private final int realWarmUpSeconds;
    private final Pattern generatedId;
    private final String vendor;

    Engine(String title, int warmUpSeconds, int realWarmUpSeconds, String generatedId, String vendor) {
        this.title = title;
        this.warmUpSeconds = warmUpSeconds;
        this.realWarmUpSeconds = realWarmUpSeconds;
        this.generatedId = Pattern.compile(generatedId);
        this.vendor = vendor;
    }

    String title() {
        return title;
    }

    int warmUpSeconds(Workload workload) {
        return workload.isReal() ? realWarmUpSeconds : warmUpSeconds;
    }

    boolean runs(Workload workload) {
        return this == SINTER
                || this == SAXON
                || (workload.version().equals("1.0") && (this == XSLTC || Libxslt.absence() == null));
    }

    TransformerFactory newFactory() {
        return switch (this) {
            case SINTER -> new SinterTransformerFactory();
            case SAXON -> new net.sf.saxon.TransformerFactoryImpl();
            case XSLTC -> xsltc();
            case LIBXSLT -> throw new IllegalStateException("libxslt runs in a process of its own");
        };
    }

    private static TransformerFactory xsltc() {
        for (String limit : List.of("xpathExprGrpLimit", "xpathExprOpLimit", "xpathTotalOpLimit")) {
            System.setProperty("jdk.xml." + limit, "0");
        }
        return TransformerFactory.newDefaultInstance();
    }

    /** Takes out the engine's name and today's timestamps, and numbers generated ids by their first use, so that links must still agree. */
    String anonymize(String result) {
        Map<String, Integer> numbers = new HashMap<>();
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        String nameless = result.replaceAll(
                "(%s|%s|%s)T\\d\\d:\\d\\d:[\\d.]+(Z|[-+]\\d\\d:\\d\\d)"
                        .formatted(today.minusDays(1), today, today.plusDays(1)),
                "(now)");
        nameless = PRODUCT.matcher(nameless).replaceAll("(product)");
        for (Engine engine : values()) {
            // Every engine's name, since a source document may mention one.
            nameless = nameless.replace(engine.vendor, "(vendor)");
        }
        return generatedId
                .matcher(nameless)
                .replaceAll(id -> "(id " + numbers.computeIfAbsent(id.group(), unseen -> numbers.size()) + ")");
    }
}
