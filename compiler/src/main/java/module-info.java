/** Sinter's compiler. It makes Sinter the default factory of JAXP. */
module dev.sinter.compiler {
    requires transitive dev.sinter;
    requires java.compiler;
    requires org.apache.commons.io;
    requires org.objectweb.asm;
    requires org.objectweb.asm.util;
    requires static org.jspecify;

    exports dev.sinter.compiler;

    provides dev.sinter.runtime.exec.DynamicCompiler with
            dev.sinter.compiler.pipeline.DynamicCompilation;
    provides dev.sinter.runtime.service.CompilerService with
            dev.sinter.compiler.pipeline.CompilerProvider;
    provides javax.xml.transform.TransformerFactory with
            dev.sinter.compiler.pipeline.FactoryProvider;
}
