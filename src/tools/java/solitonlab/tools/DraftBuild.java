package solitonlab.tools;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;

/**
 * Compiles the page's scripts for debugging: readable, strict and unoptimised. It stays in one JVM,
 * since both compilers are several times faster once they are warm.
 */
final class DraftBuild {
  private final Path output;
  private final Path classes;
  private final List<File> libraries =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(File::new)
          .filter(File::isFile)
          .toList();

  /** The compiler's words about a mistake in the sources. */
  static final class Failure extends Exception {
    Failure(String report) {
      super(report);
    }
  }

  /** The folder gets what {@link PageAssembler} reads. */
  DraftBuild(Path output) {
    this.output = output;
    classes = output.resolve("classes");
  }

  void compile(List<Path> sources) throws IOException, Failure {
    compileJava(sources);
    compileScript("solitonlab.ui.Starter", "starter");
    compileScript("solitonlab.ui.Main", "page");
    // A module that won't load makes the workers fall back on the script.
    Files.write(output.resolve("worker.wasm"), new byte[0]);
  }

  private void compileJava(List<Path> sources) throws IOException, Failure {
    // A class whose source is gone must not live on.
    try (Stream<Path> old = Files.walk(Files.createDirectories(classes))) {
      for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter report = new StringWriter();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      files.setLocation(StandardLocation.CLASS_PATH, libraries);
      files.setLocationFromPaths(
          StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(classes)));
      List<String> options = List.of("--release", "17", "-g", "-proc:none");
      if (!javac
          .getTask(report, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call()) {
        throw new Failure(report.toString());
      }
    }
  }

  private void compileScript(String mainClass, String name) throws IOException, Failure {
    List<File> classPath = new ArrayList<>(List.of(classes.toFile()));
    classPath.addAll(libraries);
    TeaVMTool teavm = new TeaVMTool();
    teavm.setClassPath(classPath);
    teavm.setMainClass(mainClass);
    teavm.setTargetDirectory(output.toFile());
    teavm.setTargetFileName(name + ".js");
    teavm.setJsModuleType(JSModuleType.NONE);
    teavm.setObfuscated(false);
    teavm.setStrict(true);
    try {
      teavm.generate();
    } catch (TeaVMToolException e) {
      throw new IOException("TeaVM failed on " + mainClass, e);
    }
    StringBuilder report = new StringBuilder();
    for (Problem problem : teavm.getProblemProvider().getSevereProblems()) {
      DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
      problem.render(text);
      report.append(text.getText());
      TeaVMProblemRenderer.renderCallStack(
          teavm.getDependencyInfo().getCallGraph(), problem.getLocation(), report);
      report.append('\n');
    }
    if (!report.isEmpty()) {
      throw new Failure(report.toString());
    }
    // The comment gives the script its name in stack traces, in the page and in a worker alike.
    Files.writeString(
        output.resolve(name + ".min.js"),
        Files.readString(output.resolve(name + ".js")) + "\n//# sourceURL=" + name + ".js");
  }
}
