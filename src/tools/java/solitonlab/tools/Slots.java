package solitonlab.tools;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The places in index.html marked "slot: name", and the HTML that goes into them. */
final class Slots {
  private static final Pattern SLOT = Pattern.compile("<!-- slot: ([a-z]+) -->");
  private static final Pattern SECTION =
      Pattern.compile("(?s)<!-- into: ([a-z]+) -->(.*?)(?=<!-- into: |\\z)");

  private final Map<String, String> contents = new LinkedHashMap<>();

  void add(String slot, String html) {
    contents.merge(slot, html, String::concat);
  }

  /** Takes the sections of a part, each of which starts with a comment "into: name". */
  void addPart(String part) {
    Matcher section = SECTION.matcher(part);
    while (section.find()) {
      add(section.group(1), section.group(2));
    }
  }

  String fill(String shell) {
    for (String slot : contents.keySet()) {
      if (!shell.contains("<!-- slot: " + slot + " -->")) {
        throw new IllegalArgumentException("web/index.html has no slot named " + slot);
      }
    }
    return SLOT.matcher(shell)
        .replaceAll(slot -> Matcher.quoteReplacement(contents.getOrDefault(slot.group(1), "")));
  }
}
