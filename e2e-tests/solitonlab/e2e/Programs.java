package solitonlab.e2e;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds the programs that tests need, and says loudly when one is missing. */
final class Programs {
  private Programs() {}

  /** The setting, else the first of the commands that is on PATH. */
  static Optional<Path> find(String setting, String... commands) {
    String given = System.getProperty(setting);
    return given == null ? onPath(commands) : Optional.of(Path.of(given));
  }

  static Optional<Path> onPath(String... commands) {
    List<String> folders =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
    return Stream.of(commands)
        .flatMap(command -> folders.stream().map(folder -> new File(folder, command)))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }

  /** Prints the banner, and gives its sentence. */
  static String announceAbsence(String name, String packages, String setting) {
    String absence =
        "%s was not found. Install it (on Debian: apt install %s), or name it with -D%s=/path/to/it."
            .formatted(name, packages, setting);
    System.err.printf("%n%s%n*** BROWSER TESTS SKIPPED: %s%n%1$s%n%n", "*".repeat(100), absence);
    return absence;
  }

  /** Skips the calling test or, if CI=true, fails it. */
  static <T> T skip(String absence) {
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError(absence);
    }
    return Assumptions.abort(absence);
  }
}
