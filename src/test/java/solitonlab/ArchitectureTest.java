package solitonlab;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import solitonlab.model.Discretization;
import solitonlab.model.Model;
import solitonlab.model.Readout;
import solitonlab.model.read.ModelReader;
import solitonlab.ui.model.ModelView;

/** The layers, and the parts of the JDK that are wrong or bulky under TeaVM. */
class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "text",
          "numerics",
          "formula",
          "grid",
          "model",
          "solver",
          "kdv",
          "water",
          "tank",
          "basin",
          "analysis",
          "scenario",
          "worker",
          "ui");

  private static final List<String> MODELS =
      List.of("solitonlab.kdv", "solitonlab.tank", "solitonlab.basin");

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
  void noPackagesFormACycle() {
    slices().matching("solitonlab.(**)").should().beFreeOfCycles().check(PAGE);
  }

  /** Presets, lessons and the paper's tables are links, and so are written in a model's keys. */
  @Test
  void aModelIsKnownOnlyToTheListAndToContent() {
    for (String model : MODELS) {
      noClasses()
          .that()
          .resideOutsideOfPackages(
              model + "..",
              "..scenario.catalog",
              "..scenario.lesson",
              own("ui", model),
              own("worker", model))
          .and()
          .haveNameNotMatching(".*\\.(Models|PaperTables)")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(model + "..")
          .check(PAGE);
      noClasses()
          .that()
          .resideOutsideOfPackages(model + "..", own("ui", model), own("worker", model))
          .should()
          .dependOnClassesThat(
              resideInAPackage(model + "..")
                  .and(not(nameMatching(".*(Keys|Methods|read\\.[A-Z][a-z]+Reader)"))))
          .check(PAGE);
    }
  }

  /** A model's package in a later layer. */
  private static String own(String layer, String model) {
    return model.replace("solitonlab", "solitonlab." + layer) + "..";
  }

  @Test
  void aViewIsKnownOnlyToTheListOfViews() {
    for (String model : MODELS) {
      noClasses()
          .that()
          .resideOutsideOfPackages(own("ui", model), "solitonlab.ui.catalog")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(own("ui", model))
          .check(PAGE);
    }
  }

  /** The estimate of memory counts nodes, and draws nothing. */
  @Test
  void sharedInterfaceCodeNeverAsksWhichModelItHas() {
    assertEquals(
        Set.of("MemoryEstimate"),
        accesses()
            .filter(
                access ->
                    access
                        .getOriginOwner()
                        .getName()
                        .matches("solitonlab\\.ui\\.(?!kdv|tank|basin|water).*"))
            .filter(
                access ->
                    access.getName().matches("isPlane|openingTank|openingBasin")
                        || access.getTargetOwner().getName().startsWith("solitonlab.model.Water"))
            .map(access -> access.getOriginOwner().getSimpleName())
            .collect(Collectors.toSet()));
  }

  @Test
  void whatEveryModelOffersHasNoDefaults() {
    for (Class<?> seam :
        List.of(
            Model.class, Discretization.class, ModelReader.class, Readout.class, ModelView.class)) {
      assertEquals(
          List.of(),
          Stream.of(seam.getMethods()).filter(java.lang.reflect.Method::isDefault).toList());
    }
  }

  @Test
  void noTwoClassesShareAName() {
    assertEquals(
        List.of(),
        PAGE.stream()
            .filter(JavaClass::isTopLevelClass)
            .collect(Collectors.groupingBy(JavaClass::getSimpleName, Collectors.counting()))
            .entrySet()
            .stream()
            .filter(name -> name.getValue() > 1 && !name.getKey().equals("package-info"))
            .toList());
  }

  /**
   * Constants are inlined, so this reads the sources. Files that people bring have their own
   * labels.
   */
  @Test
  void onlyAModelSpellsTheNamesOfItsFields() throws IOException {
    Pattern names =
        Pattern.compile("\"(u|v|u0|v0|eta|eta0|vel|vel0|bottom)\"|\"[^\"\\n]*\\b(u|v|η) = ");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/solitonlab"))) {
      Map<Boolean, List<String>> spelling =
          files
              .filter(Files::isRegularFile)
              .filter(file -> names.matcher(read(file)).find())
              .map(file -> file.toString().replace(File.separatorChar, '.'))
              .collect(
                  Collectors.partitioningBy(
                      file ->
                          file.contains(".catalog.")
                              || file.contains("solitonlab.water.")
                              || MODELS.stream().anyMatch(file::contains)));
      assertFalse(spelling.get(true).isEmpty());
      assertEquals(
          List.of("src.main.java.solitonlab.scenario.importing.Header.java"), spelling.get(false));
    }
  }

  @Test
  void noSharedCodeTakesTheEndsForJoined() {
    assertEquals(
        List.of(),
        callsTo("java.lang.Math", "floorMod").stream()
            .filter(call -> !call.contains("(Side.java"))
            .toList());
    assertEquals(
        Set.of("DataLayers", "Side"),
        accesses()
            .filter(
                access ->
                    access.getName().equals("JOINED")
                        && MODELS.stream().noneMatch(access.getOriginOwner().getName()::startsWith))
            .map(access -> access.getOriginOwner().getSimpleName())
            .filter(name -> !name.equals("Ends"))
            .collect(Collectors.toSet()));
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertEquals(
        List.of(),
        PAGE.stream()
            .map(JavaClass::getPackageName)
            .distinct()
            .filter(
                name ->
                    !Files.exists(
                        Path.of("src/main/java", name.replace('.', '/'), "package-info.java")))
            .toList());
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
        .resideInAnyPackage("solitonlab.ui.state..", "solitonlab.ui.store..")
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
    assertEquals(List.of(), callsTo("java.lang.Double", "parseDouble"));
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

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
