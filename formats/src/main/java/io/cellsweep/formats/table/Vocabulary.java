package io.cellsweep.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The lists of words in {@code vocabulary.txt}, which explains its own form. */
public final class Vocabulary {
  /** The words of one rank in a list, as a regular expression. */
  record Words(int rank, String regex) {}

  private record Entry(int rank, String origin, String regex) {}

  private static final Pattern NEITHER_LETTER_NOR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Map<String, List<Entry>> LISTS = load();
  private static final Map<String, Pattern> WHOLE = new ConcurrentHashMap<>();
  private static final Map<String, Pattern> UNITS =
      LISTS.keySet().stream()
          .filter(name -> name.startsWith("unit."))
          .collect(
              Collectors.toMap(
                  name -> name.substring("unit.".length()),
                  name -> Pattern.compile("(?:" + whole(name).pattern() + ")$"),
                  (first, second) -> first,
                  TreeMap::new));

  private Vocabulary() {}

  private static Map<String, List<Entry>> load() {
    Map<String, List<Entry>> lists = new HashMap<>();
    try (InputStream in =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
      List<String> names = List.of();
      for (String line :
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(each -> !each.isBlank() && !each.startsWith("#"))
              .toList()) {
        String[] parts = line.replaceFirst("^\\[(.*)]$", "$1").split(" +", -1);
        if (line.startsWith("[")) {
          names = List.of(parts);
        } else {
          Entry entry =
              new Entry(
                  Integer.parseInt(parts[0]),
                  parts[1],
                  Normalizer.normalize(parts[2], Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
          names.forEach(
              name -> lists.computeIfAbsent(name, unused -> new ArrayList<>()).add(entry));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lists;
  }

  /** Returns a text in lower case, without accents, spaces and punctuation. */
  public static String key(String text) {
    return NEITHER_LETTER_NOR_DIGIT
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  /** Returns whether a list has a word for this text. */
  public static boolean has(String list, String text) {
    return WHOLE.computeIfAbsent(list, Vocabulary::whole).matcher(key(text)).matches();
  }

  /** Returns a list's words by rising rank. */
  static List<Words> words(String list, Reading reading) {
    Map<Integer, StringJoiner> byRank = new TreeMap<>();
    for (Entry entry : Objects.requireNonNull(LISTS.get(list), list)) {
      if (reading.knowsWordsOf(entry.origin())) {
        byRank.computeIfAbsent(entry.rank(), rank -> new StringJoiner("|")).add(entry.regex());
      }
    }
    List<Words> words = new ArrayList<>();
    byRank.forEach((rank, regex) -> words.add(new Words(rank, regex.toString())));
    return words;
  }

  /**
   * Returns a key that ends in a unit's name in another language, with that unit's symbol instead.
   */
  static Optional<String> withUnitSymbol(String key) {
    List<String> spellings = new ArrayList<>();
    for (Map.Entry<String, Pattern> unit : UNITS.entrySet()) {
      Matcher name = unit.getValue().matcher(key);
      if (name.find()) {
        spellings.add(key.substring(0, name.start()) + unit.getKey());
      }
    }
    // The longest name, such as that of kilometres and not of metres, leaves the fewest foreign
    // letters.
    return spellings.stream()
        .min(Comparator.comparingInt(text -> text.replaceAll("[a-z]", "").length()));
  }

  private static Pattern whole(String list) {
    return Pattern.compile(
        words(list, Reading.LATEST).stream().map(Words::regex).collect(Collectors.joining("|")));
  }
}
