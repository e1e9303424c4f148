package solitonlab.text;

/** Input that cannot be used, with the cause and the link key to blame. */
public class InputException extends RuntimeException {
  private final String key;
  private final Message reason;

  /** The key is empty where the thrower does not know it. */
  public InputException(String key, Message reason) {
    super(key + ": " + reason.id() + " " + String.join(", ", reason.arguments()));
    this.key = key;
    this.reason = reason;
  }

  public String key() {
    return key;
  }

  public Message reason() {
    return reason;
  }
}
