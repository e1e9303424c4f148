package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import solitonlab.text.Message;

/** Something that the page tells the user, perhaps with buttons that act on it. */
public record Notice(Level level, Message message, List<Action> actions) {
  /** How much a notice matters. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }

  /** A button. */
  public record Action(Message label, Runnable effect) {}

  public static Notice info(Message message) {
    return new Notice(Level.INFO, message, List.of());
  }

  public static Notice warning(Message message) {
    return new Notice(Level.WARNING, message, List.of());
  }

  public static Notice error(Message message) {
    return new Notice(Level.ERROR, message, List.of());
  }

  public Notice withAction(Message label, Runnable effect) {
    List<Action> more = new ArrayList<>(actions);
    more.add(new Action(label, effect));
    return new Notice(level, message, more);
  }
}
