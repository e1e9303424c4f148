package solitonlab.ui.state;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.text.Message;
import solitonlab.text.Texts;

/** The texts in use: in the link's language, and in the words of the model on screen. */
public final class Wording {
  private final Languages languages;
  private final Function<Scenario, String> prefixes;
  private final Signal changed = new Signal();
  private String language;
  private @Nullable String prefix;

  public Wording(Languages languages, Function<Scenario, String> prefixes) {
    this.languages = languages;
    this.prefixes = prefixes;
    language = languages.choose("");
  }

  public String language() {
    return language;
  }

  public Texts texts() {
    return languages.texts(language, prefix == null ? "" : prefix);
  }

  public String text(String id, String... arguments) {
    return texts().get(id, arguments);
  }

  public String text(Message message) {
    return texts().get(message);
  }

  /** The texts have changed: with the language, or with the model. */
  public void onChange(Runnable listener) {
    changed.add(listener);
  }

  void follow(Scenario scenario) {
    String chosen = languages.choose(PlaybackKeys.text(scenario, PlaybackKeys.LANGUAGE));
    String wanted = prefixes.apply(scenario);
    if (!chosen.equals(language) || !wanted.equals(prefix)) {
      language = chosen;
      prefix = wanted;
      changed.fire();
    }
  }
}
