package solitonlab.ui.state;

/** Texts that outlast a reload, where the browser allows that. */
public interface Store {
  /** Empty if there is none. */
  String get(String key);

  /** An empty text removes the key. */
  void set(String key, String text);

  /** Removes every key that starts so. */
  void clear(String prefix);

  /** Whether what was last set will be there after a reload. */
  boolean isLasting();
}
