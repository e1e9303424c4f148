package solitonlab.ui.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Message;
import solitonlab.ui.state.Signal;

/** One tab's use of a storage. What that refuses is held for as long as the page is open. */
public final class Store {
  private final Storage storage;
  private final Map<String, String> refused = new LinkedHashMap<>();
  private final Signal changed = new Signal();

  public Store(Storage storage) {
    this.storage = storage;
  }

  /** Empty if there is none. */
  public String get(String key) {
    String held = refused.get(key);
    return held != null ? held : storage.read(key);
  }

  public void set(String key, String text) {
    refused.remove(key);
    if (!storage.write(key, text) && !text.isEmpty()) {
      refused.put(key, text);
    }
  }

  /** Keeps a text for this page alone, as if it had been refused. */
  void hold(String key, String text) {
    storage.write(key, "");
    refused.put(key, text);
  }

  /** What was refused gets the room that this makes. */
  public void remove(List<String> keys) {
    keys.forEach(key -> set(key, ""));
    if (retry()) {
      changed.fire();
    }
  }

  /** Those that start so, sorted. */
  public List<String> keys(String prefix) {
    Set<String> all = new HashSet<>(storage.keys());
    all.addAll(refused.keySet());
    List<String> keys = new ArrayList<>(all);
    keys.removeIf(key -> !key.startsWith(prefix));
    keys.sort(String::compareTo);
    return keys;
  }

  /** Why something under this prefix will be gone after a reload; null if nothing will. */
  public @Nullable Message refusal(String prefix) {
    for (String key : refused.keySet()) {
      if (key.startsWith(prefix)) {
        return Message.of("store.refused");
      }
    }
    return null;
  }

  /** Another tab has written, or what was refused has been stored after all. */
  public void onChange(Runnable listener) {
    changed.add(listener);
  }

  /** To be called when another tab has written. */
  public void refresh() {
    retry();
    changed.fire();
  }

  /** Says whether anything was stored. */
  private boolean retry() {
    int before = refused.size();
    refused.entrySet().removeIf(entry -> storage.write(entry.getKey(), entry.getValue()));
    return refused.size() < before;
  }
}
