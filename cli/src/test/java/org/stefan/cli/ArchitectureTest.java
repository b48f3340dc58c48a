package org.stefan.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.stefan");

  @ParameterizedTest
  @CsvSource({
    "api, api",
    "body, api",
    "fdm, api|body",
    "spectral, api|body",
    "controllers, api",
    "integrators, api",
    "input, api",
    "simulation, api|input",
    "validation, api|simulation",
    "results, api|simulation|validation",
    "benchmarks, api|simulation|validation"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
    noClasses()
        .that()
        .resideInAPackage("org.stefan." + module + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.stefan\\.(?!(" + module + "|" + allowed + ")\\.).*")
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fdm", "spectral", "controllers", "integrators", "simulation"})
  void internalsStayInTheirModule(String module) {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.stefan." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.stefan." + module + ".internal..")
        .check(CLASSES);
  }

  @Test
  void theStepLoopKnowsNeitherGuiceNorNd4j() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..internal.loop..",
            "..internal.stability..",
            "..internal.history..",
            "..internal.metrics..",
            "..internal.run..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.inject..", "org.nd4j..")
        .check(CLASSES);
  }

  @Test
  void internalPackagesHaveNoCycle() {
    SliceAssignment internalPackages =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            return name.contains(".internal") ? SliceIdentifier.of(name) : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "internal packages";
          }
        };
    slices().assignedFrom(internalPackages).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void nothingReachesAPartByABackDoor() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("java.lang.reflect.Proxy")
        .orShould()
        .callMethod(Class.class, "forName", String.class)
        .check(CLASSES);
  }
}
