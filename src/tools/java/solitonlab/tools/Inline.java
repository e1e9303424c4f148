package solitonlab.tools;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/** Puts code and data inside an HTML file, and writes the policy that lets only that code run. */
final class Inline {
  private static final String MARKUP = "(?i)<(?=/script|!--)";

  private Inline() {}

  /** JavaScript in which no string can end the script element. */
  static String code(String script) {
    return script.replaceAll(MARKUP, "\\\\x3c");
  }

  /** An element that is never run, and whose text the page reads by this path. */
  static String data(String path, String text) {
    if (!text.equals(code(text))) {
      throw new IllegalArgumentException(path + " must not contain </script or <!--");
    }
    return "<script type=\"text/plain\" data-path=\"" + path + "\">" + text + "</script>\n";
  }

  /** For a text that holds no quote. */
  static String attribute(String text) {
    return text.replace("&", "&amp;");
  }

  static String policy(List<String> scripts, String style) {
    String policy =
        String.join(
            "; ",
            "default-src 'none'",
            "script-src "
                + scripts.stream().map(Inline::hash).collect(Collectors.joining(" "))
                + " 'wasm-unsafe-eval'",
            "style-src " + hash(style),
            "worker-src blob: 'self'",
            "manifest-src 'self'",
            "child-src blob:",
            "img-src data: blob: 'self'",
            "media-src blob:",
            "base-uri 'none'",
            "form-action 'none'");
    return "<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\">";
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
