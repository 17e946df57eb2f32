package dev.sinter.compiler;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
    void onlyTheCommandLineUsesPicocliWhichIsOptional() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.sinter.compiler.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "dev.sinter.compiler.cli")
                .check(SINTER);
    }
}
