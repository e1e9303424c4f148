package solitonlab.scenario.exporting;

/** Names for downloads that every file system accepts. */
public final class FileNames {
  private static final int LONGEST_STEM = 48;

  private FileNames() {}

  /** Such as "two-solitons-profile.csv" for the title "Two solitons!" and "-profile.csv". */
  public static String of(String title, String ending) {
    StringBuilder stem = new StringBuilder();
    boolean gap = false;
    for (int i = 0; i < title.length() && stem.length() < LONGEST_STEM; i++) {
      char letter = title.charAt(i);
      if (Character.isLetterOrDigit(letter)) {
        stem.append(gap ? "-" : "").append(Character.toLowerCase(letter));
      }
      gap = !Character.isLetterOrDigit(letter) && stem.length() > 0;
    }
    return (stem.length() == 0 ? "soliton-lab" : stem.toString()) + ending;
  }
}
