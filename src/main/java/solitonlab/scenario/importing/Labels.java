package solitonlab.scenario.importing;

/** What the header says above the columns of a profile. Each is empty where it says nothing. */
public record Labels(String place, String height, String second) {
  /** Whether the profile runs along a time. */
  public boolean isOverTime() {
    return Header.isTime(place);
  }

  public boolean saysDepth() {
    return Header.has(height, Header.DEPTH_WORDS);
  }

  /** Whether the heights are said to count upwards. */
  public boolean saysUpward() {
    return Header.has(height, Header.UPWARD_WORDS) && !saysDepth();
  }

  public boolean saysBed() {
    return Header.has(height, Header.BED_WORDS) || saysDepth();
  }

  public boolean saysSurface() {
    return Header.has(height, Header.SURFACE_WORDS) && !saysBed();
  }
}
