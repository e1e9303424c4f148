package solitonlab.ui.state;

import org.jspecify.annotations.Nullable;
import solitonlab.text.Message;

/** Something that the page tells the user, perhaps with a button that acts on it. */
public record Notice(Level level, Message message, @Nullable Action action) {
  /** How much a notice matters. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }

  /** A button. */
  public record Action(Message label, Runnable effect) {}

  public static Notice info(Message message) {
    return new Notice(Level.INFO, message, null);
  }

  public static Notice warning(Message message) {
    return new Notice(Level.WARNING, message, null);
  }

  public static Notice error(Message message) {
    return new Notice(Level.ERROR, message, null);
  }

  public Notice withAction(Message label, Runnable effect) {
    return new Notice(level, message, new Action(label, effect));
  }
}
