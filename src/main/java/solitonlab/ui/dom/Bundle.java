package solitonlab.ui.dom;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.text.Strings;
import solitonlab.text.Texts;

/** What the build put into the page besides code: resources, and the address it is published at. */
public final class Bundle {
  private static final String TEXTS = "texts/";
  private static final String TEXTS_ENDING = ".properties";
  private static final String LINK = "data-link";
  private static final String ENGLISH = "en";
  private static final String LANGUAGE_NAME = "language.name";
  private static @Nullable HTMLElement pristine;
  private static @Nullable Texts english;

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

  /** The codes of the languages that have texts. */
  public static List<String> languages() {
    List<String> languages = new ArrayList<>();
    for (HTMLElement block : Dom.all(Dom.root(), "script[data-path^='" + TEXTS + "']")) {
      String path = block.getAttribute("data-path");
      languages.add(path.substring(TEXTS.length(), path.length() - TEXTS_ENDING.length()));
    }
    return languages;
  }

  /**
   * The texts of one of the {@link #languages}. The build leaves the ids out of a translation, and
   * puts its lines in the order of the English ones.
   */
  public static Texts texts(String language) {
    if (english == null) {
      english = Texts.parse(read(TEXTS + ENGLISH + TEXTS_ENDING));
    }
    if (language.equals(ENGLISH)) {
      return english;
    }
    Iterator<String> ids = english.ids().iterator();
    StringBuilder properties = new StringBuilder();
    for (String line : translatedLines(language)) {
      properties.append(ids.next()).append(line).append('\n');
    }
    return Texts.parse(properties.toString());
  }

  /** What a language calls itself. Parsing all of a translation for that would delay the start. */
  public static String languageName(String language) {
    Texts texts = texts(ENGLISH);
    if (!language.equals(ENGLISH)) {
      String line = translatedLines(language).get(texts.ids().indexOf(LANGUAGE_NAME));
      texts = Texts.parse(LANGUAGE_NAME + line);
    }
    return texts.get(LANGUAGE_NAME);
  }

  private static List<String> translatedLines(String language) {
    return Strings.split(read(TEXTS + language + TEXTS_ENDING), '\n');
  }

  private static String rootAttribute(String name) {
    return Dom.root().hasAttribute(name) ? Dom.root().getAttribute(name) : "";
  }

  @JSBody(params = "element", script = "return element.outerHTML;")
  private static native String outerHtml(HTMLElement element);
}
