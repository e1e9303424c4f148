package solitonlab.text;

import java.util.List;

/**
 * Something to tell the user, in no language yet: the id of an interface text and what fills its
 * places {0}, {1}, … An argument is plain text.
 */
public record Message(String id, List<String> arguments) {
  public static Message of(String id, String... arguments) {
    return new Message(id, List.of(arguments));
  }
}
