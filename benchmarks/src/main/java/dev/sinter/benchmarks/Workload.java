package dev.sinter.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** A row of {@code workloads.tsv}. */
record Workload(String name, String group, String version, Path stylesheet, Path source) {

    static Path table() {
        return Path.of(System.getProperty("sinter.shared", "../shared"), "workloads", "workloads.tsv")
                .normalize();
    }

    /** The folder for what the benchmark builds and writes. */
    static Path scratch() {
        return Path.of(System.getProperty("sinter.scratch", "target"));
    }

    static List<Workload> all() throws IOException {
        return Files.readAllLines(table()).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(row -> row.length >= 5)
                .map(row -> new Workload(row[0], row[1], row[2], locate(row[3]), locate(row[4])))
                .sorted(Comparator.comparing(Workload::version))
                .toList();
    }

    static Workload named(String name) throws IOException {
        return all().stream().filter(row -> row.name.equals(name)).findFirst().orElseThrow();
    }

    /** A path that starts with {@code @} is in a Maven artifact, which the build has unpacked. */
    private static Path locate(String path) {
        return path.startsWith("@")
                ? Path.of(System.getProperty("sinter.stylesheets", "benchmarks/target/stylesheets"), path.substring(1))
                : table().resolveSibling(path);
    }

    Workload withSource(Path other) {
        return new Workload(name, group, version, stylesheet, other);
    }

    /** Whether it is one of the large stylesheets that people run in production. */
    boolean isReal() {
        return group.equals("real");
    }

    @Override
    public String toString() {
        return name;
    }
}
