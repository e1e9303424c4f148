package solitonlab.ui.page;

import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** Shows the lab's notices over the plots. */
public final class NoticeBoard {
  private static final int INFO_MILLISECONDS = 8000;

  /** A link can have any number of faults; further ones show as these are dismissed. */
  private static final int MOST_SHOWN = 3;

  private record Card(Notice notice, HTMLElement element, Delay expiry) {}

  private final Lab lab;
  private final HTMLElement board = Dom.byId("notices");
  private final Map<String, Card> cards = new HashMap<>();

  private NoticeBoard(Lab lab) {
    this.lab = lab;
  }

  public static void install(Lab lab) {
    NoticeBoard board = new NoticeBoard(lab);
    lab.notices().onChange(() -> board.update(false));
    lab.wording().onChange(() -> board.update(true));
  }

  private void update(boolean anew) {
    Map<String, Notice> notices = lab.notices().all();
    for (Map.Entry<String, Card> entry : new HashMap<>(cards).entrySet()) {
      Card card = entry.getValue();
      if (anew || !card.notice().equals(notices.get(entry.getKey()))) {
        card.expiry().cancel();
        board.removeChild(card.element());
        cards.remove(entry.getKey());
      }
    }
    for (Map.Entry<String, Notice> entry : notices.entrySet()) {
      Notice notice = entry.getValue();
      boolean canWait = notice.level() == Notice.Level.WARNING && notice.actions().isEmpty();
      boolean fits = cards.size() < MOST_SHOWN || !canWait;
      if (fits && !cards.containsKey(entry.getKey())) {
        cards.put(entry.getKey(), card(entry.getKey(), notice));
      }
    }
  }

  private Card card(String key, Notice notice) {
    Runnable dismiss = () -> lab.notices().clear(key);
    HTMLElement element = Dom.fromTemplate("notice-template");
    Dom.translate(element, lab.wording().texts());
    Dom.toggleClass(element, "warning", notice.level() == Notice.Level.WARNING);
    Dom.toggleClass(element, "error", notice.level() == Notice.Level.ERROR);
    Dom.setText(Dom.find(element, "p"), lab.wording().text(notice.message()));
    Dom.onClick(Dom.find(element, ".close"), dismiss);
    for (Notice.Action action : notice.actions()) {
      Dom.onClick(
          Dom.append(
              Dom.find(element, ".actions"),
              "button",
              "action",
              lab.wording().text(action.label())),
          () -> {
            dismiss.run();
            action.effect().run();
          });
    }
    Delay expiry = new Delay(INFO_MILLISECONDS, dismiss);
    if (notice.actions().isEmpty() && notice.level() == Notice.Level.INFO) {
      expiry.restart();
    }
    board.appendChild(element);
    return new Card(notice, element, expiry);
  }
}
