package solitonlab.ui.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Message;
import solitonlab.ui.state.Signal;

/** One tab's use of a storage. Texts that the storage refuses are held until the page closes. */
public final class Store {
  private final Storage storage;
  private final Map<String, String> refused = new LinkedHashMap<>();

  /** By old key, the entries that wait for room to take its place. */
  private final Map<String, Set<String>> successors = new HashMap<>();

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

  /** Removes the keys, and then tries again to store the texts that were refused. */
  public void remove(List<String> keys) {
    keys.forEach(key -> set(key, ""));
    int before = refused.size();
    successors.entrySet().removeIf(old -> succeed(old.getKey(), old.getValue()));
    retry();
    if (refused.size() < before) {
      changed.fire();
    }
  }

  /**
   * Puts new entries in the place of an old key. Until there is room for all of them, the storage
   * keeps the old key and this page holds the entries.
   */
  void replace(String oldKey, Map<String, String> entries) {
    refused.putAll(entries);
    if (!succeed(oldKey, entries.keySet())) {
      successors.put(oldKey, entries.keySet());
    }
  }

  /** The keys that start with the prefix, sorted. */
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

  private void retry() {
    Set<String> waiting = new HashSet<>();
    successors.values().forEach(waiting::addAll);
    refused
        .entrySet()
        .removeIf(
            held ->
                !waiting.contains(held.getKey()) && storage.write(held.getKey(), held.getValue()));
  }

  /** Stores all the new keys in place of the old one, or else changes nothing and gives false. */
  private boolean succeed(String oldKey, Set<String> newKeys) {
    Map<String, String> held = new HashMap<>(refused);
    held.keySet().retainAll(newKeys);
    String old = storage.read(oldKey);
    boolean stored = storage.write(oldKey, "");
    for (Map.Entry<String, String> entry : held.entrySet()) {
      stored = stored && storage.write(entry.getKey(), entry.getValue());
    }
    if (stored) {
      refused.keySet().removeAll(newKeys);
    } else {
      held.keySet().forEach(key -> storage.write(key, ""));
      storage.write(oldKey, old);
    }
    return stored;
  }
}
