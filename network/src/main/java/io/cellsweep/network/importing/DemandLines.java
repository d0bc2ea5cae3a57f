package io.cellsweep.network.importing;

import io.cellsweep.formats.geo.Point;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.formats.table.Features;
import io.cellsweep.formats.table.Notes;
import io.cellsweep.formats.table.Row;
import io.cellsweep.model.Scenario;
import io.cellsweep.network.settings.ImportSettings;
import io.cellsweep.network.settings.Settings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Cuts lines, such as railways, into pieces of demand. Callers fill a square as wide as their piece
 * is long.
 */
final class DemandLines {
  private static final double USUAL_PIECE_KM = 0.2;

  /** A piece, with its feature's row and its share of that feature's erlangs or weight. */
  record Piece(Row row, Point km, double lengthKm, double amount) {}

  private final Frame frame;
  private final Settings settings;
  private final Notes notes;
  private final double pieceKm;

  DemandLines(Frame frame, Settings settings, Notes notes) {
    this.frame = frame;
    this.settings = settings;
    this.notes = notes;
    pieceKm = settings.find(ImportSettings.CELL_KM).orElse(USUAL_PIECE_KM);
  }

  /**
   * Returns the pieces inside {@code bbox}.
   *
   * @param amountOf gives a whole feature's erlangs or weight, or a negative number to leave it
   *     out. Without it each km weighs 1.
   */
  List<Piece> pieces(List<Positions.Located> vertices, Optional<ToDoubleFunction<Row>> amountOf) {
    if (vertices.isEmpty()) {
      return List.of();
    }
    Predicate<Point> inBox = Frame.box(settings);
    List<Piece> kept = new ArrayList<>();
    for (List<Positions.Located> feature : grouped(vertices, "/.*")) {
      Row row = feature.get(0).row();
      List<Piece> own = grouped(feature, "^$").stream().flatMap(this::cut).toList();
      double lengthKm = own.stream().mapToDouble(Piece::lengthKm).sum();
      double amount = amountOf.map(each -> each.applyAsDouble(row)).orElse(lengthKm);
      if (own.isEmpty()) {
        row.skipped(notes, "a line without length");
      }
      for (Piece piece : amount < 0 ? List.<Piece>of() : own) {
        Point position = frame.position(piece.km);
        if (inBox.test(position)) {
          frame.places(
              List.of(new Positions.Located(row, position)), ImportSettings.DEMAND_LAT_LON);
          kept.add(new Piece(row, piece.km, piece.lengthKm, amount * piece.lengthKm / lengthKm));
        }
      }
      requireFew(kept.size(), row);
    }
    String name = vertices.get(0).row().columns().table().shortName();
    notes.read(
        "%s: %s km of lines in %s of up to %s km"
            .formatted(
                name,
                Numbers.brief(kept.stream().mapToDouble(Piece::lengthKm).sum()),
                Numbers.count(kept.size(), "piece"),
                Numbers.text(pieceKm)));
    if (amountOf.isEmpty()) {
      notes.assumed(
          name
              + ": equal demand on every km of line, and as much on each point; name a property with --demand-column erlangs=NAME or weight=NAME");
    }
    return kept;
  }

  /** Groups vertices by their line's numbers, less what a pattern takes off them. */
  private static Collection<List<Positions.Located>> grouped(
      List<Positions.Located> vertices, String ignored) {
    return vertices.stream()
        .collect(
            Collectors.groupingBy(
                each -> each.row().require(Features.LINE).text().replaceFirst(ignored, ""),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  /** Cuts one line into pieces of equal length, each at its middle. */
  private Stream<Piece> cut(List<Positions.Located> line) {
    List<Point> km = line.stream().map(vertex -> frame.toKm(vertex.point())).toList();
    double[] reached = new double[km.size()];
    for (int k = 1; k < reached.length; k++) {
      reached[k] = reached[k - 1] + km.get(k).distance(km.get(k - 1));
    }
    double count = Math.ceil(reached[reached.length - 1] / pieceKm);
    requireFew(count, line.get(0).row());
    double lengthKm = reached[reached.length - 1] / count;
    Stream.Builder<Piece> pieces = Stream.builder();
    for (int piece = 0, end = 1; piece < count; piece++) {
      double middle = (piece + 0.5) * lengthKm;
      while (reached[end] < middle) {
        end++;
      }
      double share = (middle - reached[end - 1]) / (reached[end] - reached[end - 1]);
      Point from = km.get(end - 1);
      Point to = km.get(end);
      pieces.add(
          new Piece(
              line.get(0).row(),
              new Point(
                      from.east() + share * (to.east() - from.east()),
                      from.north() + share * (to.north() - from.north()))
                  .rounded(1e6),
              lengthKm,
              0));
    }
    return pieces.build();
  }

  private void requireFew(double pieces, Row row) {
    if (pieces > Scenario.MOST_TERMINALS) {
      throw row.error(
          "at "
              + Numbers.text(pieceKm)
              + " km a piece, the lines give more than the limit of "
              + Numbers.count(Scenario.MOST_TERMINALS, "terminal")
              + "; give a larger --cell-km, or keep a part with --bbox");
    }
  }
}
