package dev.sinter.compiler;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.sinter.Stylesheet;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Covers the runtime too, which is on this module's class path. */
class ArchitectureTest {
    private static final JavaClasses SINTER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.sinter");

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(SINTER);
    }

    @Test
    void onlyTheEmitterUsesAsm() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.sinter.compiler.emit..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb.asm..")
                .check(SINTER);
    }

    @Test
    void theRuntimeExportsEveryPackageThatGeneratedClassesOrTheCompilerMayLinkAgainst() throws Exception {
        Path runtime = Path.of(Stylesheet.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        ModuleDescriptor module =
                ModuleFinder.of(runtime).find("dev.sinter").orElseThrow().descriptor();

        assertThat(module.exports().stream().map(ModuleDescriptor.Exports::source))
                .containsExactlyInAnyOrderElementsOf(module.packages());
    }
}
