package dev.sinter.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.sinter.runtime.cli.Option;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the public classes and the command line with their record, which a change must therefore update on purpose. */
class PublicApiTest {
    private static final Path RECORD = Path.of("../config/api.txt");
    private static final Set<String> PACKAGES =
            Set.of("dev.sinter", "dev.sinter.error", "dev.sinter.jaxp", "dev.sinter.compiler");

    @TempDir
    Path folder;

    @Test
    void theApiIsAsRecorded() throws IOException, IllegalAccessException {
        Set<String> api = new TreeSet<>();
        for (JavaClass type : new ClassFileImporter().importPackages("dev.sinter")) {

            if (PACKAGES.contains(type.getPackageName())) {
                addClass(type.reflect(), api);
            }
        }
        addCommand("", api);
        Main.COMMANDS.forEach(command -> addCommand(command, api));
        if (Boolean.getBoolean("sinter.record")) {
            Files.write(RECORD, api);
        }
        assertThat(api)
                .as("the API; if the change is meant, record it with -Dsinter.record")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(RECORD));
    }

    private static void addClass(Class<?> type, Set<String> api) throws IllegalAccessException {
        if (!Modifier.isPublic(type.getModifiers()) || homeOf(type).equals(homeOf(PublicApiTest.class))) {
            return;
        }
        String parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(parent -> " : " + parent.getTypeName())
                .collect(Collectors.joining());
        String kind = Modifier.toString(type.getModifiers()) + (type.isInterface() ? "" : " class");
        api.add(type.getName() + ": " + kind + parents);
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                boolean isConstant = Modifier.isStatic(field.getModifiers()) && field.getType() == String.class;
                api.add(line(type, field.toGenericString()) + (isConstant ? " = " + field.get(null) : ""));
            }
        }
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(PublicApiTest::isVisible)
                .forEach(member -> api.add(line(type, member.toGenericString())));
    }

    private static String homeOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation().toString();
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static String line(Class<?> type, String member) {
        return type.getName() + ": " + member.replace(type.getName() + ".", "").replace("java.lang.", "");
    }

    private void addCommand(String command, Set<String> api) {
        Shell shell = new Shell(folder);
        assertThat(shell.sinter(command + " --help")).isZero();
        String name = ("sinter " + command).strip() + ":";
        for (Option option : Option.declaredIn(shell.printed())) {
            option.spellings()
                    .forEach(spelling ->
                            api.add((name + " " + spelling + " " + String.join(" ", option.values())).strip()));
        }
    }
}
