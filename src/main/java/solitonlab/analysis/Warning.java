package solitonlab.analysis;

import java.util.Map;
import solitonlab.text.Message;

/**
 * A reason to doubt the picture.
 *
 * @param remedy the link keys to set, all at once; none if nothing simple helps
 */
public record Warning(Message message, Map<String, String> remedy) {
  /** In a remedy's text, this stands for the formula that the key has now. */
  public static final String CURRENT = "{}";
}
