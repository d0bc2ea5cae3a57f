package io.cellsweep.network.importing;

import io.cellsweep.formats.input.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a band as people write it, such as 1800M, DCS, L18, 2.1G, B3 or GSM900/1800, into plain
 * names such as GSM1800.
 */
final class BandSpelling {
  /** By a word in capitals: its technology, and the band that it stands for alone. */
  private static final Map<String, String> WORDS =
      words(
          "GSM",
          "GSM 2G G GERAN",
          "GSM900",
          "EGSM PGSM E P",
          "GSM1800",
          "DCS D",
          "GSM1900",
          "PCS",
          "GSM-R",
          "GSMR RGSM ERGSM",
          "UMTS",
          "UMTS WCDMA 3G U W HSPA",
          "LTE",
          "LTE 4G L FDD TDD",
          "NR",
          "NR 5G",
          "CDMA",
          "CDMA",
          "TETRA",
          "TETRA");

  /** 3GPP's numbers of the bands of UMTS, LTE and NR. */
  private static final Map<Integer, Integer> NUMBERED =
      Map.ofEntries(
          Map.entry(1, 2100),
          Map.entry(2, 1900),
          Map.entry(3, 1800),
          Map.entry(5, 850),
          Map.entry(7, 2600),
          Map.entry(8, 900),
          Map.entry(20, 800),
          Map.entry(28, 700),
          Map.entry(31, 450),
          Map.entry(38, 2600),
          Map.entry(40, 2300),
          Map.entry(78, 3500));

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<ghz>\\d[.,]\\d+(?= ?G)|\\d(?= ?GHZ)) ?G(?:HZ)?"
              + "|(?<![A-Z])(?<numbered>BAND|B|N) ?(?<number>\\d\\d?)(?![\\d.,])"
              + "|(?<![A-Z])(?<letter>[GDULW]|GSM|DCS|UMTS|LTE)(?<hundreds>\\d\\d?)(?![\\d.,])"
              + "|(?<mhz>\\d{3,4}(?:\\.\\d+|,\\d\\d?(?!\\d))?)(?!\\d) ?(?:MHZ|M(?![A-Z])|МГЦ|兆赫?)?"
              + "|(?<word>[2-5]G|(?:ER|[EPR])-GSM|GSM-R|W-CDMA|[A-Z]+)");

  private BandSpelling() {}

  private static Map<String, String> words(String... pairs) {
    Map<String, String> words = new HashMap<>();
    for (int k = 0; k < pairs.length; k += 2) {
      for (String word : pairs[k + 1].split(" ", -1)) {
        words.put(word, pairs[k]);
      }
    }
    return words;
  }

  /**
   * Returns a name for each band that the text gives, or one for its technology alone; none if it
   * gives neither.
   */
  static List<String> plain(String text) {
    List<String> names = new ArrayList<>();
    String word = "";
    boolean pending = false;
    Matcher token = TOKEN.matcher(text.toUpperCase(Locale.ROOT));
    while (token.find()) {
      String next =
          token.group("word") == null ? null : WORDS.get(token.group("word").replace("-", ""));
      if (next != null && (token.group().length() > 1 || text.matches(".*\\d.*"))) {
        // In GSM/DCS and GSM/UMTS the first word is a band of its own; in LTE FDD it is not.
        if (pending
            && !next.equals(word)
            && !next.equals(technology(word))
            && !(word.equals("GSM") && next.equals("GSM900"))) {
          names.add(word.equals("GSM") && next.matches("GSM1[89]00") ? "GSM900" : word);
        }
        word = next;
        pending = true;
      } else if (token.group("word") == null) {
        word = token.group("letter") == null ? word : WORDS.getOrDefault(token.group("letter"), "");
        Optional<Double> mhz = mhz(token);
        String technology = "N".equals(token.group("numbered")) ? "NR" : technology(word);
        mhz.ifPresent(found -> names.add(technology + Numbers.text(found)));
        pending &= mhz.isEmpty();
      }
    }
    if (pending) {
      names.add(word);
    }
    return names.stream().distinct().toList();
  }

  /** Returns the band that 3GPP gives a number. */
  static Optional<Double> numbered(int number) {
    return Optional.ofNullable(NUMBERED.get(number)).map(Integer::doubleValue);
  }

  private static String technology(String name) {
    return name.replaceFirst("\\d+$", "");
  }

  private static Optional<Double> mhz(Matcher token) {
    if (token.group("ghz") != null) {
      return Optional.of(
          Math.rint(1000 * Double.parseDouble(token.group("ghz").replace(',', '.'))));
    }
    if (token.group("number") != null) {
      return numbered(Integer.parseInt(token.group("number")));
    }
    if (token.group("hundreds") != null) {
      int hundreds = Integer.parseInt(token.group("hundreds"));
      return Optional.of(hundreds == 85 ? 850.0 : 100.0 * hundreds)
          .filter(mhz -> mhz >= 700 && mhz <= 3800);
    }
    return Optional.of(Double.parseDouble(token.group("mhz").replace(',', '.')))
        .filter(mhz -> mhz >= 300);
  }
}
