package solitonlab.scenario.importing;

/** What the header says above the columns of a profile. Each is empty where it says nothing. */
public record Labels(String place, String height, String second) {
  /** Whether the profile runs along a time. */
  public boolean isOverTime() {
    return Header.isTime(place);
  }
}
