package io.cellsweep.job;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** The modules above the solver. Each may use only those before it. */
  private static final List<String> LAYERS =
      Stream.of("formats", "network", "report", "planner", "sweeps", "job")
          .map(name -> "io.cellsweep." + name + "..")
          .toList();

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.cellsweep");

  @Test
  void theSolverKnowsNoOtherModuleAndNoFiles() {
    List<String> forbidden = new ArrayList<>(LAYERS);
    forbidden.addAll(
        List.of("com.fasterxml..", "org.apache.spark..", "org.apache.hadoop..", "java.nio.file.."));
    noClasses()
        .that()
        .resideOutsideOfPackages(LAYERS.toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden.toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void modulesDependOneWay() {
    for (int k = 1; k < LAYERS.size(); k++) {
      forbid(LAYERS.subList(0, k), LAYERS.get(k));
    }
  }

  @Test
  void onlyTheJobKnowsSparkAndTheCommandLine() {
    forbid(
        LAYERS.subList(0, LAYERS.size() - 1),
        "org.apache.spark..",
        "org.apache.hadoop..",
        "picocli..");
  }

  @Test
  void onlyTheJobPrintsOrEndsTheProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.cellsweep.job..")
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(PRODUCT);
  }

  @Test
  void theJobDoesNotTellAMatrixFromAMap() {
    noClasses()
        .that()
        .resideInAPackage("io.cellsweep.job..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(\\w+Matrix|ProblemFactory)")
        .check(PRODUCT);
  }

  @Test
  void onlyTheSolverUsesItsInternals() {
    forbid(LAYERS, "io.cellsweep.impl..");
  }

  @Test
  void theKindsOfSearchMeetOnlyWhereTheFieldUsesAMatrix() {
    forbid(List.of("..impl.engine..", "..impl.matrix..", "..impl.field.."), "..impl.points..");
    forbid(List.of("..impl.engine..", "..impl.matrix..", "..impl.points.."), "..impl.field..");
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.cellsweep.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  private static void forbid(List<String> users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(users.toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(PRODUCT);
  }
}
