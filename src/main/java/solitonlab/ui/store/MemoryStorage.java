package solitonlab.ui.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A storage that lasts as long as the page. */
public final class MemoryStorage implements Storage {
  private final Map<String, String> texts = new HashMap<>();

  @Override
  public String read(String key) {
    return texts.getOrDefault(key, "");
  }

  @Override
  public boolean write(String key, String text) {
    if (text.isEmpty()) {
      texts.remove(key);
    } else {
      texts.put(key, text);
    }
    return true;
  }

  @Override
  public List<String> keys() {
    return new ArrayList<>(texts.keySet());
  }
}
