package solitonlab.tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page for someone who is editing it: whenever it is asked for, it matches the sources. */
public final class DraftPage {
  private static final int WATCH_MILLISECONDS = 300;

  private final Path project;
  private final DraftBuild build;
  private final PageAssembler assembler;
  private final Consumer<String> log;
  private Map<Path, FileTime> assembled = Map.of();
  private List<Map.Entry<Path, FileTime>> compiled = List.of();
  private String html = "";

  DraftPage(Path project, Path output, Consumer<String> log) {
    this.log = log;
    this.project = project;
    build = new DraftBuild(output);
    assembler = new PageAssembler(project, output);
  }

  /** Arguments: the project, a folder to build in, and the port. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    DraftPage page =
        new DraftPage(Path.of(arguments[0]), Path.of(arguments[1]), System.out::println);
    try (PageServer server = new PageServer(page::read, "/", Integer.parseInt(arguments[2]))) {
      server.announce();
      // Watching starts the build at the save, ahead of the reload.
      while (true) {
        page.html();
        Thread.sleep(WATCH_MILLISECONDS);
      }
    }
  }

  private byte @Nullable [] read(String name) {
    return name.equals("index.html") ? html().getBytes(StandardCharsets.UTF_8) : null;
  }

  /** The page, or else a page that says why it can't be built. */
  synchronized String html() {
    long start = System.nanoTime();
    try {
      Map<Path, FileTime> sources = sources();
      if (!sources.equals(assembled)) {
        assembled = sources;
        compileIfChanged(sources);
        html = assembler.page("dev", "", "");
        log.accept("Built in %.1f s".formatted((System.nanoTime() - start) / 1e9));
      }
    } catch (DraftBuild.Failure mistake) {
      fail(String.valueOf(mistake.getMessage()));
    } catch (UncheckedIOException movedWhileListed) {
      // Editors save by way of files that come and go. The next look finds them settled.
      assembled = Map.of();
    } catch (IOException | RuntimeException e) {
      fail(e + (e.getCause() == null ? "" : "\n" + e.getCause()));
    }
    return html;
  }

  private void compileIfChanged(Map<Path, FileTime> sources)
      throws IOException, DraftBuild.Failure {
    List<Map.Entry<Path, FileTime>> java =
        sources.entrySet().stream()
            .filter(source -> source.getKey().toString().endsWith(".java"))
            .toList();
    if (!java.equals(compiled)) {
      compiled = List.of();
      build.compile(java.stream().map(Map.Entry::getKey).toList());
      compiled = java;
    }
  }

  private void fail(String report) {
    log.accept(report);
    html =
        "<!DOCTYPE html><title>The build failed</title><pre>"
            + report.replace("&", "&amp;").replace("<", "&lt;")
            + "</pre>";
  }

  private Map<Path, FileTime> sources() throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    for (String folder : List.of("src/main", "web")) {
      try (Stream<Path> paths = Files.walk(project.resolve(folder))) {
        paths
            .filter(path -> !path.getFileName().toString().startsWith("."))
            .filter(Files::isRegularFile)
            .forEach(path -> times.put(path, FileTime.fromMillis(path.toFile().lastModified())));
      }
    }
    return times;
  }
}
