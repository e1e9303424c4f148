package solitonlab.ui.share;

import solitonlab.scenario.exporting.TextTable;
import solitonlab.ui.dom.Bundle;

/** Saves a text file for another part of the page. */
public final class Downloads {
  private Downloads() {}

  public static void save(String name, String type, String text) {
    Transfer.download(name, Transfer.blob(type, text));
  }

  /** The whole page as one file, which opens on a link. */
  public static void savePage(String name, String fragment) {
    save(name, "text/html", Bundle.pageWith(fragment));
  }

  public static void saveTable(String name, TextTable table, boolean decimalCommas) {
    save(name, "text/csv", table.csv(decimalCommas));
  }

  /** The link to write into a file. */
  public static String stamp(String fragment) {
    return Sharing.address().stamp(fragment);
  }
}
