package solitonlab.ui.share;

/** Takes the activities and hand-ins among what is dropped or pasted. */
public interface Inbox {
  /** Whether a text that starts so is one of those. */
  boolean knows(String start);

  void take(String name, String text);
}
