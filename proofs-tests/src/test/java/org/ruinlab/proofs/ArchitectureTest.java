package org.ruinlab.proofs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> MODULES =
      List.of("precision", "transforms", "special", "core", "symbolic", "datasets", "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.ruinlab");

  @Test
  void eachModuleUsesOnlyThoseBeforeIt() {
    for (int later = 1; later < MODULES.size(); later++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(MODULES.subList(0, later)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(List.of(MODULES.get(later), "proofs")))
          .check(PRODUCT);
    }
  }

  @Test
  void onlyTheCommandLineUsesTerminalAndPlottingLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.ruinlab.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.jline..", "me.tongfei..", "java.awt..")
        .check(PRODUCT);
  }

  @Test
  void onlyPrecisionKnowsTheBackendsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.ruinlab.precision..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apfloat..", "ch.obermuhlner..", "org.hipparchus.dfp..")
        .check(PRODUCT);
  }

  private static String[] packages(List<String> modules) {
    return modules.stream().map(name -> "org.ruinlab." + name + "..").toArray(String[]::new);
  }
}
