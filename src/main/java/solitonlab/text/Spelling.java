package solitonlab.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The first of the nearest names, or null if none is near enough to suggest. */
  public static @Nullable String nearest(String word, Iterable<String> names) {
    int allowed = word.length() <= 2 ? 0 : word.length() <= 5 ? 1 : 2;
    String nearest = null;
    for (String name : names) {
      if (Math.abs(name.length() - word.length()) <= allowed) {
        int distance = distance(Strings.lowerCase(word), Strings.lowerCase(name));
        if (distance <= allowed) {
          nearest = name;
          allowed = distance - 1;
        }
      }
    }
    return nearest;
  }

  /**
   * Whether two texts differ by no more than one slip of the pen, or in their capitals. Another
   * digit or sign is no slip, and nor is a letter in a text as short as "A".
   */
  public static boolean isCorrection(String before, String after) {
    String a = Strings.lowerCase(before.trim());
    String b = Strings.lowerCase(after.trim());
    if (a.equals(b)) {
      return true;
    }
    int shorter = Math.min(a.length(), b.length());
    int head = 0;
    while (head < shorter && a.charAt(head) == b.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
      tail++;
    }
    String removed = a.substring(head, a.length() - tail);
    String added = b.substring(head, b.length() - tail);
    return shorter > 3
        && Math.max(removed.length(), added.length()) <= 2
        && distance(removed, added) == 1
        && Strings.figures(a).equals(Strings.figures(b));
  }

  /** Whether most words of the longer text are in the other too. */
  public static boolean isRewording(String before, String after) {
    List<String> a = words(before);
    List<String> b = words(after);
    int longer = Math.max(a.size(), b.size());
    int shared = 0;
    for (String word : a) {
      shared += b.remove(word) ? 1 : 0;
    }
    return shared > 0.6 * longer;
  }

  /** In lower case, and without punctuation. */
  public static List<String> words(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      plain.append(
          Character.isLetterOrDigit(text.charAt(i)) ? Character.toLowerCase(text.charAt(i)) : ' ');
    }
    List<String> words = Strings.split(plain.toString(), ' ');
    words.removeIf(String::isEmpty);
    return words;
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours between two words. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
