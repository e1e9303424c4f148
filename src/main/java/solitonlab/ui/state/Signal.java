package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;

/** Something that happens, and those who want to know. */
public final class Signal {
  private final List<Runnable> listeners = new ArrayList<>();

  public void add(Runnable listener) {
    listeners.add(listener);
  }

  public void fire() {
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).run();
    }
  }
}
