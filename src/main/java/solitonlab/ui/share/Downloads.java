package solitonlab.ui.share;

/** Saves a text file for another part of the page. */
public final class Downloads {
  private Downloads() {}

  public static void save(String name, String type, String text) {
    Transfer.download(name, Transfer.blob(type, text));
  }

  /** The link to write into a file. */
  public static String stamp(String fragment) {
    return Sharing.address().stamp(fragment);
  }
}
