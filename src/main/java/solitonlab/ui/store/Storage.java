package solitonlab.ui.store;

import java.util.List;

/** Texts by key, as a browser keeps them. Other tabs may change them at any time. */
public interface Storage {
  /** Empty if there is none. */
  String read(String key);

  /** An empty text removes the key. Says whether it was done. */
  boolean write(String key, String text);

  List<String> keys();
}
