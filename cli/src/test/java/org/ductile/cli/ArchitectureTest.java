package org.ductile.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.table.Numbers;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final Path PROJECT = Path.of("").toAbsolutePath().getParent();
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(notBeside(ArchitectureTest.class))
            .withImportOption(notBeside(ReferenceData.class))
            .importPackages("org.ductile");

    /** Leaves out the folder or jar of a test's class, whatever the build calls it. */
    private static ImportOption notBeside(Class<?> ofTests) {
        String root =
                ofTests.getProtectionDomain().getCodeSource().getLocation().getPath();
        return location -> !location.contains(root);
    }

    @ParameterizedTest
    @CsvSource({
        "hysteresis, java",
        "records,    java javax.xml edu.iris.dmc.seedcodec org.apache.commons uk.me.berndporr",
        "solver,     java org.apache.commons org.ductile.hysteresis org.ductile.records",
        "masonry,    java org.apache.commons org.tomlj org.ductile.hysteresis org.ductile.records"
                + " org.ductile.solver"
    })
    void aLibraryModuleUsesOnlyWhatLiesBelowIt(String module, String allowed) {
        String own = "org.ductile." + module;
        String[] packages = Stream.concat(Stream.of(own), Arrays.stream(allowed.split(" ")))
                .map(name -> name + "..")
                .toArray(String[]::new);

        classes()
                .that()
                .resideInAPackage(own + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(PRODUCT);
    }

    /** A package may use the floors below its own. A study's description lies below all that shows it. */
    @Test
    void theCommandLineIsBuiltInFloors() {
        List<String> floors = List.of("command", "study", "report", "study.description", "options", "table", "io");
        ToIntFunction<JavaClass> floorOf = type -> IntStream.range(0, floors.size())
                .filter(i -> (type.getPackageName() + ".").startsWith("org.ductile.cli." + floors.get(i) + "."))
                .max()
                .orElse(-1);
        for (JavaClass type : PRODUCT.that(resideInAPackage("org.ductile.cli.*.."))) {
            int floor = floorOf.applyAsInt(type);
            assertThat(floor).as("the floor of %s", type).isNotNegative();
            assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("org.ductile.cli"))
                    .allMatch(use -> floorOf.applyAsInt(use.getTargetClass()) >= floor);
        }
    }

    @Test
    void noCommandUsesAnother() {
        slices().matching("org.ductile.cli.command.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void chartsKnowNothingOfEarthquakes() {
        noClasses()
                .that()
                .resideInAPackage("org.ductile.cli.report.chart..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.ductile..")
                        .and(resideOutsideOfPackages("..report.chart..", "..cli.io.."))
                        .and(not(equivalentTo(Numbers.class))))
                .check(PRODUCT);
    }

    /** By the sources, so that the benchmarks and the tests are held to it too. */
    @Test
    void noModuleUsesAnothersInternals() throws IOException {
        Pattern internal = Pattern.compile("org\\.ductile\\.(\\w+)(\\.\\w+)*\\.internal\\b");
        for (Path source : sources()) {
            String module = PROJECT.relativize(source).getName(0).toString();
            assertThat(internal.matcher(Files.readString(source)).results().map(use -> use.group(1)))
                    .as("the modules whose internals %s uses", source)
                    .isSubsetOf(module);
        }
    }

    /** An internal package may use the plain types of the package that it serves. */
    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.ductile.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        resideInAPackage("..records.io.internal.."), resideInAPackage("org.ductile.records.io"))
                .ignoreDependency(resideInAPackage("..solver.internal.."), resideInAPackage("org.ductile.solver"))
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        Map<Path, List<Path>> byName = sources().stream()
                .filter(source -> !source.endsWith("package-info.java"))
                .collect(Collectors.groupingBy(Path::getFileName));

        assertThat(byName.values())
                .filteredOn(namesakes -> namesakes.size() > 1)
                .isEmpty();
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("hysteresis", "records", "solver", "masonry", "cli", "benchmarks")) {
            try (Stream<Path> files = Files.walk(PROJECT.resolve(module).resolve("src"))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
            }
        }
        return sources;
    }

    /** They are slow to load and need fonts, so a run that draws nothing must not touch them. */
    @Test
    void drawingLibrariesStayInTheDrawingPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ductile.cli.report.chart.drawing..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jfree..", "org.apache.batik..", "org.apache.pdfbox..", "java.awt..")
                .check(PRODUCT);
    }
}
