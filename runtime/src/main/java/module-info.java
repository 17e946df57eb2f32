/**
 * Sinter's runtime. Its API is {@code dev.sinter}, {@code dev.sinter.jaxp} and {@code dev.sinter.error}. The other packages
 * are exported only because generated classes and the compiler link against them.
 */
module dev.sinter {
    requires transitive java.xml;
    requires static org.jspecify;

    exports dev.sinter;
    exports dev.sinter.error;
    exports dev.sinter.jaxp;
    exports dev.sinter.runtime.bytes;
    exports dev.sinter.runtime.cli;
    exports dev.sinter.runtime.exec;
    exports dev.sinter.runtime.exec.dates;
    exports dev.sinter.runtime.exec.numbering;
    exports dev.sinter.runtime.exec.sort;
    exports dev.sinter.runtime.exslt;
    exports dev.sinter.runtime.extension;
    exports dev.sinter.runtime.fault;
    exports dev.sinter.runtime.functions;
    exports dev.sinter.runtime.input;
    exports dev.sinter.runtime.json;
    exports dev.sinter.runtime.output;
    exports dev.sinter.runtime.regex;
    exports dev.sinter.runtime.service;
    exports dev.sinter.runtime.translet;
    exports dev.sinter.runtime.tree;
    exports dev.sinter.runtime.value;
    exports dev.sinter.runtime.xinclude;

    uses dev.sinter.runtime.exec.DynamicCompiler;
    uses dev.sinter.runtime.service.CompilerService;
}
