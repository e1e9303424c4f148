package solitonlab.ui.share;

import org.teavm.jso.file.Blob;
import solitonlab.scenario.exporting.TextTable;
import solitonlab.ui.dom.Bundle;
import solitonlab.ui.dom.Permissions;

/** Asks the browser to save a file. Whether it does, the page is never told. */
public final class Downloads {
  private Downloads() {}

  public static void save(String name, String type, String text) {
    Transfer.download(name, Transfer.blob(type, text));
    Permissions.asked(Permissions.Request.SAVE, text);
  }

  public static void save(String name, Blob content) {
    Transfer.download(name, content);
    Permissions.asked(Permissions.Request.SAVE, "");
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
