package solitonlab.tools;

import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CompilerOptions.LanguageMode;
import com.google.javascript.jscomp.CompilerOptions.Reach;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;

/**
 * Passes TeaVM's scripts through Closure Compiler. They shrink, and as ES5 they parse in half the
 * time: V8 skips over a nested function until it is called, but reads all of a nested arrow
 * function.
 */
public final class Minifier {
  private static final List<String> SCRIPTS = List.of("starter", "page", "offline");

  private Minifier() {}

  /** Arguments: the folder of TeaVM's outputs, and false to leave the scripts readable. */
  public static void main(String[] arguments) throws IOException {
    for (String name : SCRIPTS) {
      String code = Files.readString(Path.of(arguments[0], name + ".js"));
      Files.writeString(
          Path.of(arguments[0], name + ".min.js"),
          Boolean.parseBoolean(arguments[1]) ? minified(code) : code);
    }
  }

  static String minified(String code) {
    CompilerOptions options = new CompilerOptions();
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setLanguageOut(LanguageMode.ECMASCRIPT5);
    options.setRewritePolyfills(false);
    options.setPreventLibraryInjection(true);
    options.setEmitUseStrict(true);
    options.setTrustedStrings(true);
    // An inlined call is a little shorter, but gzips worse than the same call repeated.
    options.setInlineFunctions(Reach.NONE);
    // Line breaks spoil gzip's matches.
    options.setLineLengthThreshold(Integer.MAX_VALUE);
    Compiler.setLoggingLevel(Level.OFF);
    Compiler compiler = new Compiler();
    if (!compiler.compile(List.of(), List.of(SourceFile.fromCode("script.js", code)), options)
        .success) {
      throw new IllegalArgumentException("Closure Compiler failed: " + compiler.getErrors());
    }
    String script = compiler.toSource();
    if (script.contains("$jscomp")) {
      throw new IllegalArgumentException("As ES5 the script would need Closure's library $jscomp");
    }
    return script;
  }
}
