package solitonlab.scenario.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.Models;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.edit.Edits;
import solitonlab.text.Escapes;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Spelling;
import solitonlab.text.Strings;

/** Reads one link, keeping what it can and noting what it cannot. */
final class LinkReader {
  private static final int MAX_WARNINGS = 8;

  /** What may cling to a link that was copied out of a sentence or of Markdown. */
  private static final String PUNCTUATION = " .,;:!?)]>\"'`*_=";

  private final Map<String, String> pairs = new LinkedHashMap<>();
  private final List<Message> warnings = new ArrayList<>();
  private final Scenario base;
  private @Nullable InputException refusal;
  private boolean ended;

  /** The base is what a link without a preset changes. */
  LinkReader(Scenario base) {
    this.base = base;
  }

  Link.Reading read(String link) {
    String fragment = fragment(link.trim());
    if (fragment.length() > Fragment.MAX_LENGTH) {
      refuse(new InputException("link", Message.of("link.tooLong")));
      return new Link.Reading(Scenario.DEFAULT, warnings, refusal);
    }
    if (!fragment.contains("=") && fragment.contains("%3D")) {
      // Some forwarders encode the whole fragment once more.
      fragment = Escapes.decode(fragment);
    }
    String unwrapped = fragment.replace("\r", "").replace("\n", "").replace("&amp;", "&");
    for (String pair : Strings.split(unwrapped, '&')) {
      readPair(pair);
    }
    checkFormat(pairs.remove("format"));
    Scenario start = preset(pairs.remove("preset"));
    Scenario changed = Edits.changed(start, pairs);
    return new Link.Reading(Edits.withoutStaleExact(start, changed), warnings, refusal);
  }

  private static String fragment(String link) {
    int equals = link.indexOf('=');
    String head = equals < 0 ? link : link.substring(0, equals);
    boolean address = head.contains("://") || head.contains(".htm");
    if (head.contains("#") || (address && link.contains("#"))) {
      return link.substring(link.indexOf('#') + 1);
    }
    if (head.contains("?")) {
      return link.substring(link.indexOf('?') + 1);
    }
    return address ? "" : link;
  }

  private void readPair(String pair) {
    if (isEnd(pair)) {
      ended = true;
      return;
    }
    int equals = pair.indexOf('=');
    if (equals <= 0) {
      if (!pair.trim().isEmpty()) {
        warn("link.unreadable", Escapes.decode(pair));
      }
      return;
    }
    String key = Escapes.decode(pair.substring(0, equals)).trim();
    String value = Escapes.decode(pair.substring(equals + 1));
    if (!isKnown(key)) {
      String nearest = Spelling.nearest(key, knownKeys());
      if (nearest == null) {
        warn("link.unknownKey", key);
      } else {
        warn("link.misspeltKey", key, nearest);
      }
      return;
    }
    if (value.indexOf(Escapes.DAMAGED) >= 0) {
      warn("link.damaged", key);
    }
    String earlier = pairs.put(key, value);
    if (earlier != null && !earlier.equals(value)) {
      warn("link.repeated", key);
    }
  }

  private static boolean isEnd(String pair) {
    int length = pair.length();
    while (length > 0 && PUNCTUATION.indexOf(pair.charAt(length - 1)) >= 0) {
      length--;
    }
    return pair.substring(0, length).equals("end");
  }

  private static boolean isKnown(String key) {
    return Scenario.isParameterKey(key) || Scenario.isCarried(key) || knownKeys().contains(key);
  }

  private static List<String> knownKeys() {
    List<String> keys = new ArrayList<>(List.of("format", "preset"));
    keys.addAll(Models.keys());
    keys.addAll(Scenario.CARRIED);
    return keys;
  }

  private void checkFormat(@Nullable String format) {
    if (format == null) {
      return;
    }
    if (!format.trim().equals(Fragment.FORMAT)) {
      refuse(new InputException("format", Message.of("link.format", Strings.excerpt(format))));
    } else if (!ended) {
      warnings.add(0, Message.of("link.cutShort"));
    }
  }

  private Scenario preset(@Nullable String name) {
    if (name == null) {
      return base;
    }
    Preset preset = Presets.named(name.trim());
    if (preset == null) {
      List<String> names = new ArrayList<>();
      for (Preset known : Presets.all()) {
        names.add(known.name());
      }
      String nearest = Spelling.nearest(name, names);
      Message reason =
          nearest == null
              ? Message.of("link.unknownPreset", Strings.excerpt(name))
              : Message.of("link.misspeltPreset", name, nearest);
      refuse(new InputException("preset", reason));
      return Scenario.DEFAULT;
    }
    return preset.scenario();
  }

  private void warn(String id, String subject, String... details) {
    if (warnings.size() < MAX_WARNINGS) {
      List<String> arguments = new ArrayList<>(List.of(Strings.excerpt(subject)));
      arguments.addAll(List.of(details));
      warnings.add(new Message(id, arguments));
    }
  }

  private void refuse(InputException reason) {
    warnings.add(0, reason.reason());
    if (refusal == null) {
      refusal = reason;
    }
  }
}
