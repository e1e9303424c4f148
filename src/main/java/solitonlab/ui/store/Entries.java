package solitonlab.ui.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import solitonlab.text.InputException;

/** The things of one kind in a store, each read once for as long as its text stays the same. */
final class Entries<T> {
  private final Store store;
  private final Function<String, T> reader;

  private final List<Unreadable> unreadable = new ArrayList<>();
  private Map<String, T> byText = new HashMap<>();

  /** The reader throws an {@link InputException} for a text that it cannot use. */
  Entries(Store store, Function<String, T> reader) {
    this.store = store;
    this.reader = reader;
  }

  /** What the store holds under the prefix now, in the order of the keys. */
  Map<String, T> load(String prefix) {
    Map<String, T> known = byText;
    byText = new HashMap<>();
    Map<String, T> byKey = new LinkedHashMap<>();
    unreadable.clear();
    for (String key : store.keys(prefix)) {
      String text = store.get(key);
      if (text.isEmpty()) {
        // Another tab has just removed it.
        continue;
      }
      try {
        T thing = known.computeIfAbsent(text, reader);
        byText.put(text, thing);
        byKey.put(key, thing);
      } catch (InputException mistake) {
        unreadable.add(new Unreadable(key, text, mistake.reason()));
      }
    }
    return byKey;
  }

  /** As the last {@link #load} found them. */
  List<Unreadable> unreadable() {
    return List.copyOf(unreadable);
  }
}
