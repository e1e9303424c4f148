package solitonlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layers, and the parts of the JDK that are wrong or bulky under TeaVM. */
class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "text",
          "numerics",
          "formula",
          "equation",
          "fem",
          "solver",
          "analysis",
          "scenario",
          "worker",
          "ui");

  private static final JavaClasses PAGE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              location -> !location.contains("/solitonlab/tools/") && !location.contains("/tests/"))
          .importPackages("solitonlab");

  @Test
  void aPackageUsesOnlyEarlierOnes() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      String[] later =
          Stream.concat(LAYERS.stream().skip(layer + 1), Stream.of("tools"))
              .map(name -> "solitonlab." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("solitonlab." + LAYERS.get(layer) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(PAGE);
    }
  }

  @Test
  void everyClassIsInALayer() {
    String[] layers =
        LAYERS.stream().map(name -> "solitonlab." + name + "..").toArray(String[]::new);
    noClasses().should().resideOutsideOfPackages(layers).check(PAGE);
  }

  @Test
  void onlyTheWorkerAndTheInterfaceSeeTheBrowser() {
    noClasses()
        .that()
        .resideOutsideOfPackages("solitonlab.worker..", "solitonlab.ui..")
        .or()
        .resideInAPackage("solitonlab.ui.state..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.teavm..")
        .check(PAGE);
  }

  @Test
  void bulkyLibrariesStayOut() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.util.regex..",
            "java.util.stream..",
            "java.lang.reflect..",
            "java.text..",
            "java.time..",
            "org.ejml.simple..")
        .check(PAGE);
    assertEquals(
        List.of(),
        callsTo("java.lang.String", "format|formatted|split|matches|replaceAll|replaceFirst"));
  }

  @Test
  void functionsThatTeaVmGetsWrongAreCalledOnlyByElementary() {
    List<String> calls =
        callsTo("java.lang.(Strict)?Math", "tanh|sinh|expm1|log1p|hypot|log10|rint|round|fma");
    assertEquals(
        List.of(), calls.stream().filter(call -> !call.contains("(Elementary.java")).toList());
  }

  @Test
  void enumsAreNotLookedUpByName() {
    List<String> calls =
        accesses()
            .filter(call -> call.getName().equals("valueOf") && call.getTargetOwner().isEnum())
            .map(JavaAccess::getDescription)
            .toList();
    assertEquals(List.of(), calls);
  }

  @Test
  void theSearchForCallsFindsThem() {
    assertFalse(callsTo("java.lang.(Strict)?Math", "sqrt").isEmpty());
  }

  private static List<String> callsTo(String owner, String methods) {
    return accesses()
        .filter(
            call ->
                call.getTargetOwner().getName().matches(owner) && call.getName().matches(methods))
        .map(JavaAccess::getDescription)
        .toList();
  }

  private static Stream<JavaAccess<?>> accesses() {
    return PAGE.stream().map(JavaClass::getAccessesFromSelf).flatMap(Set::stream);
  }
}
