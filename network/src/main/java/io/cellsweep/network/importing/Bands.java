package io.cellsweep.network.importing;

import io.cellsweep.formats.band.Arfcns;
import io.cellsweep.formats.band.Carrier;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Reading;
import io.cellsweep.formats.table.Row;
import io.cellsweep.formats.table.Vocabulary;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.RadioSettings;
import io.cellsweep.network.settings.Settings;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Frequencies, band names and technologies, as tables of sectors give them. */
final class Bands {
  /** The name of each band, then the range of its frequencies in MHz. */
  private static final int[][] BANDS = {
    {450, 450, 470},
    {700, 703, 790},
    {800, 791, 823},
    {850, 824, 894},
    {900, 895, 960},
    {1800, 1710, 1880},
    {1900, 1881, 1990},
    {2100, 2110, 2170},
    {2600, 2500, 2690}
  };

  /** The name of each technology, then its other spellings. */
  private static final List<String> TECHNOLOGIES =
      List.of(
          "GSM|[EP]-?GSM|DCS|PCS|2G|G",
          "GSM-R|GSMR|R-?GSM",
          "UMTS|W-?CDMA|3G|U",
          "LTE|4G|L",
          "NR|5G",
          "CDMA",
          "TETRA");

  private static final Pattern NAME =
      Pattern.compile("(?i)(\\dG|[a-z-]*?)[ _-]*(\\d{3,}(?:[.,]\\d+)?)? ?(?:MHz)?");

  private static final Pattern NUMBER = Pattern.compile("(?i)[\\d.,]+(e\\+?\\d+)? ?([kMG]?Hz)?");
  private static final Set<Double> OF_GSM = Set.of(450.0, 850.0, 900.0, 1800.0, 1900.0);

  /** A plain number below this, with decimals, is in GHz. */
  private static final double MOST_GHZ = 6;

  private final boolean firstReading;
  private final boolean hasPcs;
  private final boolean chosen;

  /**
   * Where some rows of a column say just DCS or PCS, those that say just GSM mean the lower band.
   */
  private final boolean gsmIsLowBand;

  private final Map<String, List<String>> spellings = new HashMap<>();

  Bands(List<Row> rows, Settings settings) {
    firstReading = ImportSettings.reading(settings) == Reading.FIRST;
    Set<String> texts =
        firstReading
            ? Set.of()
            : rows.stream()
                .flatMap(Row::chain)
                .flatMap(
                    row ->
                        Stream.of(Attributes.FREQUENCY, Attributes.TECHNOLOGY)
                            .flatMap(attribute -> row.columns().candidates(attribute).stream())
                            .map(column -> row.line().cell(column.index())))
                .map(text -> text.toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
    chosen = settings.has(ImportSettings.BAND);
    gsmIsLowBand = texts.contains("DCS") || texts.contains("PCS");
    hasPcs =
        settings
            .find(RadioSettings.FREQUENCY_MHZ)
            .map(mhz -> band(mhz) == 1900)
            .orElse(
                texts.contains("PCS")
                    || settings
                        .find(ImportSettings.BAND)
                        .filter(band -> band.matches("(?i).*(1900|pcs).*"))
                        .isPresent()
                    || (!firstReading
                        && rows.stream()
                            .flatMap(row -> arfcns(row).stream())
                            .anyMatch(arfcn -> arfcn >= 128 && arfcn <= 251)));
  }

  /** Returns a row's frequencies or bands in MHz. Its ARFCNs on air go before what it states. */
  List<Double> mhz(Row row) {
    List<Double> stated = stated(row);
    List<Double> onAir = isGsm(row) ? bandsOnAir(row, stated) : List.of();
    return onAir.isEmpty()
        ? stated
        : onAir.stream()
            .map(band -> stated.stream().filter(mhz -> band(mhz) == band).findFirst().orElse(band))
            .toList();
  }

  private List<Double> stated(Row row) {
    List<Double> own =
        row.cell(Attributes.FREQUENCY).map(cell -> frequencies(row, cell)).orElse(List.of());
    return own.isEmpty()
        ? row.cell(Attributes.TECHNOLOGY).map(cell -> numbersIn(cell.text())).orElse(List.of())
        : own;
  }

  private List<Double> frequencies(Row row, Cell cell) {
    if (!NUMBER.matcher(cell.plainText()).matches()
        || (!firstReading
            && cell.plainText().matches("\\d{3,4},\\d{3,4}")
            && isNamed(Double.parseDouble(cell.plainText().replaceFirst(".*,", ""))))) {
      return numbersIn(cell.plainText());
    }
    Optional<Double> mhz = mhz(cell);
    if (mhz.isPresent() || firstReading) {
      return mhz.stream().toList();
    }
    // Vendors number GSM's bands in ways of their own, so 3GPP's numbers are taken only for the
    // later technologies.
    return (cell.number() % 1 != 0
            ? Optional.of(Math.rint(1000 * cell.number()))
                .filter(found -> found >= 300 && found < 1000 * MOST_GHZ)
            : BandSpelling.numbered((int) cell.number()).filter(found -> !isGsm(row)))
        .stream().toList();
  }

  private boolean isGsm(Row row) {
    return !firstReading
        && (technologies(row).isEmpty()
            || technologies(row).stream().anyMatch(technology -> technology.startsWith("GSM")));
  }

  private List<Double> bandsOnAir(Row row, List<Double> stated) {
    double nearMhz =
        stated.stream().filter(mhz -> mhz > 1700).findFirst().orElse(hasPcs ? 1900.0 : 1800.0);
    return arfcns(row).stream()
        .flatMap(arfcn -> Arfcns.mhz(arfcn, nearMhz).stream().boxed())
        .map(Bands::band)
        .distinct()
        .toList();
  }

  /**
   * Returns the ARFCNs on air that can be read, and leaves the errors to {@link CarrierColumns}.
   */
  static List<Integer> arfcns(Row row) {
    return row.columns().candidates(Attributes.ON_AIR_ARFCNS).stream()
        .flatMap(
            column -> Carrier.parseList(row.line().cell(column.index())).orElse(List.of()).stream())
        .toList();
  }

  /** Returns the bands of GSM that a row is in. */
  List<Double> gsmBands(Row row) {
    return mhz(row).stream().map(Bands::band).filter(OF_GSM::contains).distinct().toList();
  }

  /** Warns of a band that is not understood, and of one that the row's ARFCNs contradict. */
  void report(List<Row> rows, Notes notes) {
    for (Row row : firstReading ? List.<Row>of() : rows) {
      Stream.concat(
              row
                  .cell(Attributes.FREQUENCY)
                  .filter(
                      cell ->
                          frequencies(row, cell).isEmpty()
                              && (NUMBER.matcher(cell.plainText()).matches()
                                  || plain(cell.text()).isEmpty()))
                  .stream(),
              row
                  .cell(Attributes.TECHNOLOGY)
                  .filter(
                      cell ->
                          plain(cell.text()).isEmpty()
                              && !Vocabulary.key(cell.column().header()).equals("type"))
                  .stream())
          .forEach(
              cell ->
                  row.warned(
                      notes,
                      cell.column().header()
                          + " is '"
                          + cell.text()
                          + "', which is not understood; write it as 900, 1800 or GSM1800, or give the band with --arfcns"));
      List<Double> stated = stated(row).stream().map(Bands::band).toList();
      List<Double> real = mhz(row).stream().map(Bands::band).toList();
      if (!stated.isEmpty() && Collections.disjoint(stated, real)) {
        row.warned(
            notes,
            "its band is "
                + Numbers.text(stated.get(0))
                + " but its ARFCNs lie at "
                + Numbers.text(real.get(0))
                + " MHz, which is taken");
      } else if (!chosen
          && stated.isEmpty()
          && real.contains(1800.0)
          && arfcns(row).stream().allMatch(arfcn -> arfcn <= 810)) {
        notes.assumed("that ARFCNs from 512 are those of GSM 1800; for GSM 1900 say --band 1900");
      }
    }
  }

  static Optional<Double> mhz(Cell cell) {
    if (!NUMBER.matcher(cell.plainText()).matches()) {
      return numberIn(cell.plainText());
    }
    double value = cell.number();
    double mhz =
        switch (cell.unit()) {
          case "hz" -> value / 1e6;
          case "khz" -> value / 1e3;
          case "ghz" -> value * 1e3;
          case "mhz" -> value;
          // Cellular bands span less than a factor of 1000, so the size tells the unit.
          default -> value >= 1e8 ? value / 1e6 : value >= 1e5 ? value / 1e3 : value;
        };
    // Less is the number of an LTE band or of a channel.
    return Optional.of(mhz).filter(found -> found >= 300 || (found > 0 && !cell.unit().isEmpty()));
  }

  /** Returns the name of the band that a frequency lies in, or else the frequency. */
  static double band(double mhz) {
    return Arrays.stream(BANDS)
        .filter(band -> mhz == band[0] || (mhz >= band[1] && mhz <= band[2]))
        .mapToDouble(band -> band[0])
        .findFirst()
        .orElse(mhz);
  }

  static boolean isNamed(double mhz) {
    return Arrays.stream(BANDS).anyMatch(band -> band[0] == mhz);
  }

  /** Returns whether a row is of a band or technology such as 900, 942.2, GSM or GSM900. */
  boolean matches(Row row, String wanted) {
    boolean asWritten =
        Stream.of(Attributes.FREQUENCY, Attributes.TECHNOLOGY)
            .flatMap(attribute -> row.cell(attribute).stream())
            .anyMatch(cell -> cell.text().equalsIgnoreCase(wanted));
    if (asWritten && (firstReading || arfcns(row).isEmpty())) {
      return true;
    }
    return wanted(wanted).stream()
            .map(NAME::matcher)
            .filter(Matcher::matches)
            .anyMatch(
                parts -> {
                  String technology = technology(parts.group(1)).orElse(parts.group(1));
                  List<String> own = technologies(row);
                  Optional<Double> number = numberIn(parts.group());
                  boolean sameTechnology =
                      technology.isEmpty()
                          || (own.isEmpty()
                              && (number.isPresent()
                                  || (technology.equals("GSM")
                                      && !firstReading
                                      && !arfcns(row).isEmpty())))
                          || own.stream().anyMatch(technology::equalsIgnoreCase);
                  return sameTechnology
                      && (number.isEmpty()
                          || mhz(row).stream()
                              .anyMatch(
                                  mhz ->
                                      band(mhz) == number.get()
                                          || Math.abs(mhz - number.get()) < 0.05));
                })
        || (asWritten && plain(wanted).isEmpty());
  }

  /** Returns the one band that a value of {@code band} names, if it names one. */
  Optional<Double> wantedBand(String wanted) {
    List<Double> named =
        wanted(wanted).stream()
            .flatMap(name -> numberIn(name).stream())
            .map(Bands::band)
            .distinct()
            .toList();
    return named.size() == 1 && !firstReading ? Optional.of(named.get(0)) : Optional.empty();
  }

  private List<String> wanted(String wanted) {
    return firstReading || BandSpelling.plain(wanted).isEmpty()
        ? List.of(wanted)
        : BandSpelling.plain(wanted);
  }

  /** Returns a row's technology and band, for people; empty if it has neither. */
  String describe(Row row) {
    return technologies(row).stream().findFirst().orElse("")
        + mhz(row).stream().map(mhz -> Numbers.text(band(mhz))).collect(Collectors.joining("/"));
  }

  List<String> technologies(Row row) {
    return Stream.of(Attributes.TECHNOLOGY, Attributes.FREQUENCY)
        .flatMap(attribute -> row.cell(attribute).stream())
        .flatMap(cell -> plain(cell.text()).stream())
        .map(NAME::matcher)
        .filter(Matcher::matches)
        .flatMap(parts -> technology(parts.group(1)).stream())
        .toList();
  }

  private List<String> plain(String text) {
    return firstReading
        ? List.of(text)
        : spellings.computeIfAbsent(
            text,
            own ->
                gsmIsLowBand && own.equalsIgnoreCase("GSM")
                    ? List.of(hasPcs ? "GSM850" : "GSM900")
                    : BandSpelling.plain(
                        own.length() == 1 && technology(own).isPresent()
                            ? technology(own).get()
                            : Normalizer.normalize(own, Normalizer.Form.NFKC)));
  }

  private List<Double> numbersIn(String text) {
    return plain(text).stream().flatMap(name -> numberIn(name).stream()).toList();
  }

  private static Optional<String> technology(String spelling) {
    return TECHNOLOGIES.stream()
        .filter(spellings -> spelling.matches("(?i)" + spellings))
        .map(spellings -> spellings.replaceFirst("\\|.*", ""))
        .findFirst();
  }

  private static Optional<Double> numberIn(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches()
        ? Optional.ofNullable(parts.group(2))
            .map(digits -> Double.parseDouble(digits.replace(',', '.')))
        : Optional.empty();
  }
}
