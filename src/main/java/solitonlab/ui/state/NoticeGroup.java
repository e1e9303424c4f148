package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import solitonlab.text.Message;

/** Warnings that come and go together. One that was dismissed stays away while the list stands. */
final class NoticeGroup {
  private final Notices notices;
  private final String key;
  private List<Message> shown = List.of();

  NoticeGroup(Notices notices, String key) {
    this.notices = notices;
    this.key = key;
  }

  boolean isEmpty() {
    return shown.isEmpty();
  }

  void show(List<Message> warnings) {
    if (warnings.equals(shown)) {
      return;
    }
    for (int i = shown.size() - 1; i >= 0; i--) {
      notices.clear(key + i);
    }
    // No one reads more than this, and a damaged link could have thousands.
    shown = new ArrayList<>(warnings.subList(0, Math.min(warnings.size(), 20)));
    for (int i = 0; i < shown.size(); i++) {
      notices.show(key + i, Notice.warning(shown.get(i)));
    }
  }
}
