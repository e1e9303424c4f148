package solitonlab.ui.store;

import java.util.ArrayList;
import java.util.List;

/** A browser's storage with only so much room, and the tabs that share it. */
final class SharedStorage implements Storage {
  private final Storage texts = new MemoryStorage();
  private final List<Store> tabs = new ArrayList<>();
  private int room = Integer.MAX_VALUE;

  Store openTab() {
    tabs.add(new Store(this));
    return tabs.get(tabs.size() - 1);
  }

  /** Until then, no tab has heard what the others wrote. */
  void tellTabs() {
    tabs.forEach(Store::refresh);
  }

  /** In characters, beside what it holds now. */
  void leaveRoomFor(int more) {
    room = used() + more;
  }

  @Override
  public String read(String key) {
    return texts.read(key);
  }

  @Override
  public boolean write(String key, String text) {
    return used() - read(key).length() + text.length() <= room && texts.write(key, text);
  }

  @Override
  public List<String> keys() {
    return texts.keys();
  }

  private int used() {
    return keys().stream().mapToInt(key -> read(key).length()).sum();
  }
}
