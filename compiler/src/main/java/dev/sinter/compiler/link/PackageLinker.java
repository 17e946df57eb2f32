package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.ContextRequirement;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.Visibility;
import dev.sinter.compiler.syntax.xslt.Selector;
import dev.sinter.compiler.syntax.xslt.SourceElement;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Links one package: it binds the names in it, checks its declarations, and adds them to the whole stylesheet. */
final class PackageLinker {
    private final Assembly assembly;
    private final StaticErrors errors;
    private final Manifest manifest;
    private final int number;
    private final ComponentTable table;
    private final List<Component> own = new ArrayList<>();

    /** What each overriding declaration sees, by the scope of its sites. */
    private final Map<Integer, ComponentTable> views = new HashMap<>();

    /** The {@code xsl:use-package} of each overriding declaration, by the scope of its sites. */
    private final Map<Integer, Acceptance> overriding = new HashMap<>();

    private final List<Acceptance> acceptances = new ArrayList<>();

    /**
     * What a package says of itself.
     *
     * @param isImplicit whether its principal module is no {@code xsl:package}
     */
    record Manifest(Site site, boolean isImplicit, boolean declaresModes, Name defaultMode, List<Selector> exposures) {}

    private PackageLinker(Manifest manifest, Assembly assembly) {
        this.assembly = assembly;
        this.errors = assembly.errors();
        this.manifest = manifest;
        this.number = manifest.site().scope();
        this.table = new ComponentTable(errors);
    }

    /** Links a package after those that it uses, and returns what can be named in it. */
    static ComponentTable link(SourcePackage source, Assembly assembly) {
        SourceElement root = source.root();
        boolean isImplicit = !root.kind().equals("package");
        boolean declaresModes = !isImplicit && root.flag("declared-modes", true);
        PackageLinker linker = new PackageLinker(
                new Manifest(
                        root.site(), isImplicit, declaresModes, root.defaultMode(), PackageParser.exposures(source)),
                assembly);
        for (SourcePackage.Use use : source.uses()) {
            Acceptance acceptance = new Acceptance(use, link(use.used(), assembly), assembly.errors());
            linker.acceptances.add(acceptance);
            use.overrides()
                    .forEach(element -> linker.overriding.put(element.site().scope(), acceptance));
        }
        linker.join(PackageParser.parse(source, assembly.recovers()));
        return linker.table;
    }

    /** Links declarations that no module holds. Their sites have the scope 0. */
    static LinkedStylesheet alone(
            Site site, List<Declaration> declarations, Dialect dialect, ExtensionLibrary extensions) {
        Assembly assembly = new Assembly(
                dialect,
                dialect == Dialect.EXSLT && site.isBackwardsCompatible(),
                extensions,
                new StaticErrors(),
                Warnings.ignored());
        new PackageLinker(new Manifest(site, true, false, Name.NONE, List.of()), assembly)
                .join(declarations.stream()
                        .map(each -> new Ranked<>(new Parsed(each, null), 0, 0))
                        .toList());
        return assembly.finish();
    }

    private void join(List<Ranked<Parsed>> written) {
        List<Ranked<Parsed>> parsed = withoutHomonymousOverrides(written);
        List<Ranked<Declaration>> declarations = parsed.stream()
                .map(ranked -> ranked.with(ranked.value().declaration()))
                .toList();
        Components components = new Components(parsed, number, errors);
        components.shared().forEach(this::declare);
        acceptances.forEach(acceptance -> acceptance.acceptInto(table));

        OutputDefinitions outputs = new OutputDefinitions(declarations, errors);
        References references = new References(components, outputs, errors);
        declarations.forEach(ranked -> check(ranked.value(), references));
        references.findMisspeltModes(assembly.warnings());
        own.forEach(component -> references.checkStreamable(component, table));
        declareImplicitModes(references.modes());
        expose();

        Settings settings = new Settings(declarations, assembly.recovers(), errors);
        PackageScope.Locals locals = assembly.addLocals(number, components, settings, outputs);
        views.put(number, table);
        views.forEach((scope, view) -> assembly.addScope(scope, new PackageScope(number, view, locals)));
        own.forEach(assembly::add);
        assembly.addRules(number, declarations, own);
        ContextRequirement context = settings.globalContextItem();
        if (number == 0) {
            assembly.start(manifest.site(), context, EntryPoints.of(manifest, table, declarations, errors));
        } else if (context != null && context.use() == ContextRequirement.Use.REQUIRED) {
            errors.add(context.site().error("XTTE0590", "a library package cannot require a global context item"));
        }
    }

    private List<Ranked<Parsed>> withoutHomonymousOverrides(List<Ranked<Parsed>> declarations) {
        if (overriding.isEmpty()) {
            return declarations;
        }
        List<Ranked<Parsed>> kept = new ArrayList<>(declarations);
        for (Ranked<Parsed> ranked : declarations) {
            Declaration declaration = ranked.value().declaration();
            Identifier identifier = Identifier.of(declaration);
            if (identifier != null && overriding.containsKey(declaration.site().scope())) {
                kept.stream()
                        .filter(other -> other != ranked)
                        .map(other -> other.value().declaration())
                        .filter(other -> identifier.equals(Identifier.of(other)))
                        .findFirst()
                        .ifPresent(other -> {
                            boolean areTwins = identifier.kind() == ComponentKind.FUNCTION
                                    && overriding.containsKey(other.site().scope());
                            errors.add(declaration
                                    .site()
                                    .error(
                                            areTwins ? "XTSE0770" : "XTSE3055",
                                            identifier + " is overridden here, and also declared at "
                                                    + other.site().location()));
                            errors.excuseAll();
                            kept.removeIf(each -> each == ranked);
                        });
            }
        }
        return kept;
    }

    private void declare(Component component) {
        own.add(component);
        table.put(component, Visibility.PRIVATE);
        int scope = component.declaration().site().scope();
        Acceptance acceptance = overriding.get(scope);
        Component original = acceptance == null ? null : acceptance.override(component);
        if (original != null) {
            views.put(scope, table.overriding(original));
        }
    }

    private void check(Declaration declaration, References references) {
        int scope = declaration.site().scope();
        Acceptance acceptance = overriding.get(scope);
        if (declaration instanceof Declaration.Template template && template.match() != null) {
            if (acceptance != null) {
                acceptance.checkRule(template);
            } else {
                template.modes().forEach(mode -> checkIsOwn(new Identifier(ComponentKind.MODE, mode), template.site()));
            }
        }
        ComponentTable view = views.computeIfAbsent(scope, first -> table);
        new ReferenceChecker(declaration, acceptance != null, view, references, assembly).check();
    }

    private void checkIsOwn(Identifier mode, Site site) {
        Component component = table.find(mode);
        if (component != null && !acceptances.isEmpty() && !own.contains(component)) {
            errors.add(
                    site.error("XTSE3050", mode + " is that of a used package, so its rules belong in xsl:override"));
        }
    }

    private void declareImplicitModes(Map<Name, Site> named) {
        Map<Name, Site> modes = new LinkedHashMap<>(named);
        if (!manifest.defaultMode().equals(Name.NONE)) {
            modes.putIfAbsent(manifest.defaultMode(), manifest.site());
        }
        modes.forEach((name, site) -> {
            if (declareMode(name) && manifest.declaresModes()) {
                String description = new Identifier(ComponentKind.MODE, name)
                        + " needs an xsl:mode, unless the package says declared-modes=\"no\"";
                errors.addUndeclared(name, site.error("XTSE3085", description));
            }
        });
        declareMode(Name.NONE);
    }

    /** Returns whether the mode is new. */
    private boolean declareMode(Name name) {
        Component mode = new Component(new Identifier(ComponentKind.MODE, name), number, List.of());
        if (table.get(mode.identifier()) != null) {
            return false;
        }
        own.add(mode);
        table.put(mode, Visibility.PRIVATE);
        return true;
    }

    private void expose() {
        Exposure exposure = new Exposure(manifest.exposures(), manifest.isImplicit(), errors);
        own.forEach(component -> table.put(component, exposure.of(component)));
        Exposure.checkMatched(
                manifest.exposures(),
                table.entries().stream().map(ComponentTable.Entry::component).toList(),
                "XTSE3020",
                errors);
    }
}
