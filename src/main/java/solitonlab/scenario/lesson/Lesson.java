package solitonlab.scenario.lesson;

import java.util.List;

/** A few questions on one idea. Its name is its value in a link. */
public record Lesson(String name, List<Step> steps) {
  public String titleId() {
    return "lesson." + name;
  }

  public String summaryId() {
    return titleId() + ".about";
  }
}
