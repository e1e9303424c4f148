package solitonlab.scenario.exporting;

import java.nio.charset.StandardCharsets;
import solitonlab.text.Strings;

/**
 * Where this copy of the page is, and so which links other people can open.
 *
 * @param here the address in the browser, with or without a fragment
 * @param published the public address that the build was given, or empty
 */
public record Address(String here, String published) {
  private static final String HEX = "0123456789ABCDEF";

  /** Whether the page is a file, or is served to this computer alone. */
  public boolean isLocal() {
    String host = before(before(here.substring(here.indexOf("//") + 2), '/'), ':');
    boolean loopback =
        host.equals("localhost")
            || host.endsWith(".localhost")
            || (host.startsWith("127.") && Strings.isDigit(host.charAt(host.length() - 1)))
            || host.equals("0.0.0.0")
            || here.contains("//[::1]");
    return !isServed() || loopback;
  }

  public boolean reachesOthers() {
    return !isLocal() || !published.isEmpty();
  }

  /** The best link to hand to somebody. */
  public String link(String fragment) {
    return before(isLocal() && reachesOthers() ? published : here, '#') + "#" + fragment;
  }

  /** The link to write into an export: the same, but without the names of the user's folders. */
  public String stamp(String fragment) {
    return inert(isServed() || reachesOthers() ? link(fragment) : "index.html#" + fragment);
  }

  /** The same link in ASCII, with nothing that could end a cell, a line or an attribute. */
  public static String inert(String link) {
    StringBuilder safe = new StringBuilder();
    for (byte unit : link.getBytes(StandardCharsets.UTF_8)) {
      if (unit <= ' ' || unit == 0x7f || ",;\"<>".indexOf(unit) >= 0) {
        safe.append('%').append(HEX.charAt(unit >> 4 & 15)).append(HEX.charAt(unit & 15));
      } else {
        safe.append((char) unit);
      }
    }
    return safe.toString();
  }

  private boolean isServed() {
    return here.startsWith("http://") || here.startsWith("https://");
  }

  private static String before(String text, char mark) {
    return text.indexOf(mark) < 0 ? text : text.substring(0, text.indexOf(mark));
  }
}
