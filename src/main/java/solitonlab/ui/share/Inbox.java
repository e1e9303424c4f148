package solitonlab.ui.share;

import java.util.List;

/** Takes the activities and hand-ins among what is dropped or pasted. */
public interface Inbox {
  /** A class's whole table may come as one file. */
  int MOST_BYTES = 50_000_000;

  /** A file's text, or without a name what was pasted. */
  record Delivery(String name, String text) {}

  /** Whether it is waiting for files, and wants to judge each of them itself. */
  boolean takesAll();

  /** Whether a text that starts so is one of those. */
  boolean knows(String start);

  /** All that came at once: at least one. */
  void take(List<Delivery> deliveries);
}
