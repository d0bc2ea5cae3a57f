package io.cellsweep.network.importing;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.formats.table.Attribute;
import io.cellsweep.formats.table.Cell;
import io.cellsweep.formats.table.Column;
import io.cellsweep.formats.table.Columns;
import io.cellsweep.formats.table.Line;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Reading;
import io.cellsweep.formats.table.Row;
import io.cellsweep.formats.table.Schema;
import io.cellsweep.formats.table.Table;
import io.cellsweep.formats.table.TableOptions;
import io.cellsweep.formats.table.TableReader;
import io.cellsweep.formats.table.Vocabulary;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.InputFiles;
import io.cellsweep.network.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of sectors, each row joined to its site's and to the user's defaults. */
final class SectorRows {
  private final List<Columns> tables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  private final List<Column> otherNames;
  private final Bands bands;

  SectorRows(Settings settings, InputFiles files, Notes notes) {
    Map<String, String> named = ImportSettings.pairs(settings, ImportSettings.SECTOR_COLUMNS);
    TableOptions options = ImportSettings.tableOptions(settings, true);
    Schema schema =
        new Schema(
            "sectors",
            "--column",
            attributes(settings),
            named,
            options.reading(),
            Map.of(Attributes.AZIMUTH, Attributes.TELLING));
    tables.add(
        new Columns(
            TableReader.read(
                files.get(settings.get(ImportSettings.SECTORS)), schema, options, notes),
            schema));
    settings
        .find(ImportSettings.SITE_TABLE)
        .ifPresent(
            path ->
                tables.add(
                    sites(
                        files.get(path),
                        schema,
                        options.withSheet(settings.find(ImportSettings.SITE_SHEET)),
                        notes)));
    Columns.requireNamed(tables, named);
    CarrierHeaders.settle(
        tables.get(0), Attributes.ON_AIR_ARFCNS, Attributes.CHANNELS, Attributes.FREQUENCY, true);
    otherNames = NameColumn.choose(tables.get(0));
    Optional<Row> defaults = defaults(settings, notes);
    Columns sectors = tables.get(0);
    if (tables.size() == 1) {
      sectors.table().rows().forEach(line -> rows.add(new Row(sectors, line, defaults)));
    } else {
      join(sectors, sitesByKey(tables.get(1), defaults), notes);
    }
    bands = new Bands(rows, settings);
  }

  Bands bands() {
    return bands;
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns the table of sectors, then that of sites if there is one. */
  List<Columns> tables() {
    return tables;
  }

  /**
   * Returns the sectors' ids for other tables, which may use their other names and name those that
   * are switched off.
   */
  Ids ids(String kind, List<String> ids, List<Row> theirRows, Settings settings) {
    Ids index = new Ids(kind, ids, ImportSettings.selectsSectors(settings));
    for (int k = 0; k < ids.size(); k++) {
      for (Column other : otherNames) {
        index.alias(theirRows.get(k).line().cell(other.index()), ids.get(k));
      }
    }
    for (Row row :
        rows.stream()
            .filter(
                each ->
                    each.chain()
                        .flatMap(part -> part.own(Attributes.ACTIVE).stream())
                        .anyMatch(cell -> Vocabulary.has("value.off", cell.text())))
            .toList()) {
      Stream.concat(row.columns().candidates(Attributes.ID).stream(), otherNames.stream())
          .forEach(column -> index.leaveOut(row.line().cell(column.index())));
    }
    return index;
  }

  /** Notes which columns were read, and warns of the skipped ones that may matter. */
  void report(Notes notes) {
    for (Columns table : tables) {
      table.report(notes);
      new UnreadColumns(table, Attributes.ON_AIR_ARFCNS).warn(notes);
    }
  }

  /** In a workbook, the sites' sheet is the one with positions and without azimuths. */
  private static Columns sites(
      InputFile file, Schema ofSectors, TableOptions options, Notes notes) {
    Map<Attribute, Integer> telling =
        Map.of(
            Attributes.LAT,
            Attributes.TELLING,
            Attributes.X,
            Attributes.TELLING,
            Attributes.POSITION,
            Attributes.TELLING,
            Attributes.AZIMUTH,
            -Attributes.TELLING / 2);
    Schema schema =
        new Schema(
            "sites",
            ofSectors.option(),
            ofSectors.attributes(),
            ofSectors.named(),
            ofSectors.reading(),
            telling);
    Table table = TableReader.read(file, schema, options, notes);
    Map<String, String> named = new HashMap<>(schema.named());
    if (schema.reading() != Reading.FIRST) {
      // A number counts the sectors' columns, unless this table has a column that goes by it. The
      // key may have another header here.
      named.values().removeIf(column -> column.matches("\\d+") && !table.header().contains(column));
      named.computeIfPresent(
          Attributes.SITE.name(),
          (name, column) ->
              Stream.of(column.split("\\+", -1)).anyMatch(part -> table.indexOf(part).isPresent())
                      || table.header().contains(column)
                  ? column
                  : null);
    }
    return new Columns(
        table,
        new Schema(
            schema.role(), schema.option(), schema.attributes(), named, schema.reading(), telling));
  }

  /** Adds the two columns that share the most values, as the likely key between the tables. */
  private InputException withLikelyKey(InputException error) {
    Table sectors = tables.get(0).table();
    Table sites = tables.get(1).table();
    long most = 0;
    for (int key = 0; key < sites.header().size(); key++) {
      Set<String> names = sites.values(key).stream().map(Ids::looseKey).collect(Collectors.toSet());
      for (int c = 0; c < sectors.header().size() && names.size() == sites.rows().size(); c++) {
        long shared = sectors.values(c).stream().map(Ids::looseKey).filter(names::contains).count();
        if (shared > most) {
          most = shared;
          error.settledBy(
              "--column",
              "site="
                  + Stream.of(sectors.reference(c), sites.reference(key))
                      .distinct()
                      .collect(Collectors.joining("+")));
        }
      }
    }
    return error;
  }

  private static List<Attribute> attributes(Settings settings) {
    return settings.has(ImportSettings.INTERFERENCE) ? Attributes.OF_CELLS : Attributes.OF_SECTORS;
  }

  private static Optional<Row> defaults(Settings settings, Notes notes) {
    Map<String, String> values = ImportSettings.pairs(settings, ImportSettings.SECTOR_DEFAULTS);
    if (values.isEmpty()) {
      return Optional.empty();
    }
    notes.read("defaults for what is missing: " + settings.get(ImportSettings.SECTOR_DEFAULTS));
    Map<String, String> named =
        values.keySet().stream().collect(Collectors.toMap(key -> key, key -> key));
    Schema schema =
        new Schema("defaults", "--default", attributes(settings), named)
            .in(ImportSettings.reading(settings));
    return Optional.of(new Columns(Table.of("--default", values), schema).rows().get(0));
  }

  private Map<String, Row> sitesByKey(Columns sites, Optional<Row> defaults) {
    if (!sites.has(Attributes.SITE) && !sites.has(Attributes.ID)) {
      throw withLikelyKey(sites.lacks("the site", "site=COLUMN"));
    }
    Attribute key =
        sites.has(Attributes.SITE) || !sites.has(Attributes.ID) ? Attributes.SITE : Attributes.ID;
    Map<String, Row> byKey = new HashMap<>();
    for (Line line : sites.table().rows()) {
      Row row = new Row(sites, line, defaults);
      Cell name = row.require(key);
      Row first = byKey.putIfAbsent(Ids.looseKey(name.text()), row);
      if (first != null && !first.line().cells().equals(line.cells())) {
        throw name.error(first.place() + " has that site too; keep one of them");
      }
    }
    return byKey;
  }

  private void join(Columns sectors, Map<String, Row> sites, Notes notes) {
    Column site =
        sectors
            .one(Attributes.SITE)
            .orElseThrow(() -> withLikelyKey(sectors.lacks("the site", "site=COLUMN")));
    for (Row row : sectors.rows()) {
      Optional<Row> match = site.cell(row.line()).map(cell -> sites.get(Ids.looseKey(cell.text())));
      if (match.isPresent()) {
        rows.add(new Row(sectors, row.line(), match));
      } else {
        row.warned(notes, "left out, as its site is not in " + tables.get(1).table().name());
      }
    }
    if (rows.isEmpty()) {
      throw withLikelyKey(
          sectors
              .table()
              .error(
                  "no value of "
                      + site.header()
                      + " is a site of "
                      + tables.get(1).table().name()
                      + "; name the column that both have with --column site=COLUMN"));
    }
  }
}
