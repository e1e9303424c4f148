package solitonlab.ui.teacher;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.activity.ClassResults;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.state.Store;

/** The hand-ins that a teacher has collected. They stay on her device until she clears them. */
final class Collected {
  private static final String KEY = "class";

  private final Store store;
  private final List<HandIn> handIns = new ArrayList<>();

  /** What came of some pasted text. Each mistake has the name on its hand-in, if that shows. */
  record Outcome(int added, int repeated, List<Message> mistakes, List<String> names) {}

  Collected(Store store) {
    this.store = store;
    read(store.get(KEY));
  }

  List<HandIn> all() {
    return List.copyOf(handIns);
  }

  Outcome add(String pasted) {
    Outcome outcome = read(pasted);
    save();
    return outcome;
  }

  void remove(List<HandIn> unwanted) {
    handIns.removeAll(unwanted);
    save();
  }

  private Outcome read(String pasted) {
    int before = handIns.size();
    int repeated = 0;
    List<Message> mistakes = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String text : HandInText.find(pasted)) {
      try {
        HandIn handIn = HandInText.read(text);
        if (handIns.contains(handIn)) {
          repeated++;
        } else if (handIns.size() == ClassResults.MOST_HAND_INS) {
          mistakes.add(Message.of("class.full", "" + ClassResults.MOST_HAND_INS));
          break;
        } else {
          handIns.add(handIn);
        }
      } catch (InputException mistake) {
        mistakes.add(mistake.reason());
        names.add(HandInText.nameIn(text));
      }
    }
    return new Outcome(handIns.size() - before, repeated, mistakes, names);
  }

  private void save() {
    StringBuilder text = new StringBuilder();
    handIns.forEach(handIn -> text.append(HandInText.write(handIn)));
    store.set(KEY, text.toString());
  }
}
