package solitonlab.ui.share;

import java.util.List;

/** Takes the activities and hand-ins among what is dropped or pasted. */
public interface Inbox {
  /** A class's whole table may come as one file. */
  int MOST_BYTES = 50_000_000;

  /** A file's text, or without a name what was pasted. */
  record Delivery(String name, String text) {}

  /** Whether the class's table is open, which reports on every file that it is given. */
  boolean takesAll();

  /** Whether a text that starts so is an activity or holds a hand-in. */
  boolean knows(String start);

  /** All that came at once: at least one. */
  void take(List<Delivery> deliveries);
}
