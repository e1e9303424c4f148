package solitonlab.ui.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.teavm.jso.browser.Storage;
import org.teavm.jso.browser.Window;
import solitonlab.ui.state.Store;

/** The browser's local storage. What that refuses is kept for as long as the page is open. */
public final class BrowserStore implements Store {
  private static final String PREFIX = "solitonlab.";
  private final Map<String, String> refused = new HashMap<>();

  @Override
  public String get(String key) {
    try {
      return refused.containsKey(key)
          ? refused.get(key)
          : Objects.requireNonNullElse(storage().getItem(PREFIX + key), "");
    } catch (RuntimeException forbidden) {
      return "";
    }
  }

  @Override
  public void set(String key, String text) {
    refused.remove(key);
    try {
      if (text.isEmpty()) {
        storage().removeItem(PREFIX + key);
      } else {
        storage().setItem(PREFIX + key, text);
      }
    } catch (RuntimeException forbiddenOrFull) {
      refused.put(key, text);
    }
  }

  @Override
  public void clear(String prefix) {
    List<String> keys = new ArrayList<>(refused.keySet());
    keys.addAll(storedKeys());
    for (String key : keys) {
      if (key.startsWith(prefix)) {
        set(key, "");
      }
    }
  }

  @Override
  public boolean isLasting() {
    return refused.isEmpty();
  }

  private static List<String> storedKeys() {
    List<String> keys = new ArrayList<>();
    try {
      for (int i = 0; i < storage().getLength(); i++) {
        String key = storage().key(i);
        if (key.startsWith(PREFIX)) {
          keys.add(key.substring(PREFIX.length()));
        }
      }
      return keys;
    } catch (RuntimeException forbidden) {
      return List.of();
    }
  }

  private static Storage storage() {
    return Window.current().getLocalStorage();
  }
}
