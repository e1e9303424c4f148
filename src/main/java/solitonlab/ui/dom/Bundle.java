package solitonlab.ui.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.text.Texts;

/** What the build put into the page besides code: resources, and the address it is published at. */
public final class Bundle {
  private static final String TEXTS = "texts/";
  private static final String LINK = "data-link";
  private static @Nullable HTMLElement pristine;

  private Bundle() {}

  /** Keeps a copy of the page as it was loaded. To be called before anything changes it. */
  public static void rememberPage() {
    pristine = (HTMLElement) Dom.root().cloneNode(true);
  }

  /** The HTML of the page as it was built, but opening on this link. */
  public static String pageWith(String link) {
    HTMLElement page = Objects.requireNonNull(pristine);
    page.setAttribute(LINK, link);
    return "<!DOCTYPE html>\n" + outerHtml(page);
  }

  /** The link that a saved copy opens on, or "". */
  public static String savedLink() {
    return rootAttribute(LINK);
  }

  /** Where the page is published, or "". */
  public static String publicAddress() {
    return rootAttribute("data-public-address");
  }

  /** A file of src/main/resources, by its path there. */
  public static String read(String path) {
    return Dom.find(Dom.root(), "script[data-path='" + path + "']").getTextContent();
  }

  /** The paths that start with the prefix, in order of name. */
  public static List<String> paths(String prefix) {
    List<String> paths = new ArrayList<>();
    for (HTMLElement file : Dom.all(Dom.root(), "script[data-path^='" + prefix + "']")) {
      paths.add(file.getAttribute("data-path"));
    }
    return paths;
  }

  /** The codes of the languages that have texts. */
  public static List<String> languages() {
    List<String> languages = new ArrayList<>();
    for (String path : paths(TEXTS)) {
      String language = path.substring(TEXTS.length(), path.indexOf('.'));
      if (!languages.contains(language)) {
        languages.add(language);
      }
    }
    return languages;
  }

  public static Texts texts(String language) {
    Texts texts = Texts.parse("");
    for (String path : paths(TEXTS + language + ".")) {
      texts = Texts.parse(read(path)).over(texts);
    }
    return texts;
  }

  /** One text, without the cost of parsing all the language's others. */
  public static String text(String language, String id) {
    for (String path : paths(TEXTS + language + ".")) {
      String file = read(path);
      int from = file.indexOf("\n" + id + "=");
      if (from >= 0) {
        int to = file.indexOf('\n', from + 1);
        return Texts.parse(file.substring(from, to < 0 ? file.length() : to)).get(id);
      }
    }
    return id;
  }

  private static String rootAttribute(String name) {
    return Dom.root().hasAttribute(name) ? Dom.root().getAttribute(name) : "";
  }

  @JSBody(params = "element", script = "return element.outerHTML;")
  private static native String outerHtml(HTMLElement element);
}
