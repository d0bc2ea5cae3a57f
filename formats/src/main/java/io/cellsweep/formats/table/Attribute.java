package io.cellsweep.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A thing that a table may tell, and the headers that it goes by. */
public final class Attribute {
  /** Words of a header that leave its meaning as it is. */
  private static final String FILLER = "(?:in|agl|aboveground|wgs84|wgs|dd|dms|decimal|dec|true)*";

  /** A remark that changes what a number means. Beside a length, any might: AMSL, say. */
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)/|%|\\b(per|gons?|mils?|ccs|min(utes)?|calls|0[.,]1)\\b");

  /** A header with a remark fits worse than any without. */
  private static final int REMARK_RANK = 100;

  private static final Pattern BRACKETS = Pattern.compile("(.+?)\\s*[(\\[](.*)[)\\]]");

  /**
   * How well a header fits.
   *
   * @param rank lower is better
   * @param unit the header's unit: empty if it has none, or as written if it is not a known one
   */
  record Match(int rank, String unit) {}

  private final String name;
  private final Units units;
  private final String list;
  private final Map<Reading, List<Ranked>> headers = new ConcurrentHashMap<>();

  private record Ranked(int rank, Pattern pattern) {}

  /**
   * Declares an attribute by its list in the {@link Vocabulary}. Its name is what follows the dot.
   */
  public Attribute(String list, Units units) {
    this.name = list.substring(list.indexOf('.') + 1);
    this.list = list;
    this.units = units;
  }

  private List<Ranked> compile(Reading reading) {
    List<Ranked> patterns = new ArrayList<>();
    for (Vocabulary.Words words : Vocabulary.words(list, reading)) {
      String regex =
          "(?:" + words.regex() + ")" + FILLER + "(?<unit>" + units.regex() + ")?" + FILLER;
      patterns.add(new Ranked(words.rank(), Pattern.compile(regex)));
    }
    return patterns;
  }

  /** A header, made ready to be matched against many attributes. */
  static final class Header {
    private final Reading reading;
    private final List<String> keys;

    /** The key of what stands before a remark in brackets. */
    private final List<String> shortKeys;

    private final String remark;

    Header(String text, Reading reading) {
      this.reading = reading;
      keys = reading.keysOf(text);
      Matcher parts = BRACKETS.matcher(reading.withPlainBrackets(text));
      boolean remarked = parts.matches();
      shortKeys = remarked ? List.of(Vocabulary.key(parts.group(1))) : List.of();
      remark = remarked ? parts.group(2) : "";
    }
  }

  public String name() {
    return name;
  }

  Units units() {
    return units;
  }

  Optional<Match> match(Header header) {
    Optional<Match> whole = matchKeys(header.keys, header.reading);
    if (whole.isPresent()) {
      return whole;
    }
    return matchKeys(header.shortKeys, header.reading)
        .map(match -> withRemark(match, header.remark));
  }

  /** Returns the last word of a text that is one of this attribute's units, or else nothing. */
  String unitIn(String text) {
    return Pattern.compile("[^a-z]+")
        .splitAsStream(text.toLowerCase(Locale.ROOT))
        .flatMap(word -> units.find(word).stream())
        .reduce("", (first, second) -> second);
  }

  private Match withRemark(Match match, String remark) {
    String unit = match.unit();
    if (unit.isEmpty() && units == Units.POWER) {
      unit = unitIn(remark);
    } else if (unit.isEmpty()
        && !units.names().isEmpty()
        && (units == Units.LENGTH || OTHER_UNIT.matcher(remark).find())) {
      unit = remark;
    }
    return new Match(match.rank() + REMARK_RANK, unit);
  }

  private Optional<Match> matchKeys(List<String> keys, Reading reading) {
    for (String key : keys) {
      for (Ranked words : headers.computeIfAbsent(reading, this::compile)) {
        Matcher matcher = words.pattern.matcher(key);
        if (matcher.matches()) {
          return Optional.of(
              new Match(
                  words.rank,
                  units.find(Objects.requireNonNullElse(matcher.group("unit"), "")).orElse("")));
        }
      }
    }
    return Optional.empty();
  }
}
