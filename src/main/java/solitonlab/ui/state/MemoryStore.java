package solitonlab.ui.state;

import java.util.HashMap;
import java.util.Map;

/** A store that lasts as long as the page. */
public final class MemoryStore implements Store {
  private final Map<String, String> texts = new HashMap<>();

  @Override
  public String get(String key) {
    return texts.getOrDefault(key, "");
  }

  @Override
  public void set(String key, String text) {
    texts.put(key, text);
  }

  @Override
  public void clear(String prefix) {
    texts.keySet().removeIf(key -> key.startsWith(prefix));
  }

  @Override
  public boolean isLasting() {
    return false;
  }
}
