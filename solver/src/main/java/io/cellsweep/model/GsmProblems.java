package io.cellsweep.model;

import io.cellsweep.impl.field.callers.Overlaps;
import io.cellsweep.impl.util.Indices;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.matrix.CellSetup;
import io.cellsweep.matrix.Demand;
import io.cellsweep.matrix.GsmCell;
import io.cellsweep.matrix.GsmRules;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Measure;
import io.cellsweep.matrix.Relation;
import io.cellsweep.matrix.Separations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * States a scenario in the field as cells and relations, which is how GSM's rules are kept and
 * checked.
 */
final class GsmProblems {
  /**
   * Without a table, a sector hands over to those that overlap this share of its callers, and they
   * to it.
   */
  private static final double NEIGHBOUR_OVERLAP = 0.04;

  /** It chooses at most so many, and its largest overlap in any case. */
  private static final int MOST_CHOSEN = 12;

  private GsmProblems() {}

  /** The entries of the matrix are the shares by which sectors overlap. */
  static MatrixProblem of(Scenario scenario, Workers workers) {
    GsmRules rules = scenario.gsmRules().orElse(GsmRules.NONE);
    List<GsmCell> cells =
        scenario.sectors().stream().map(sector -> cell(scenario, sector, rules)).toList();
    List<Map<Integer, Double>> overlaps =
        Overlaps.of(
            scenario.callerField(),
            Indices.where(cells.size(), j -> cells.get(j).demand().most() > 0),
            workers);
    List<Relation> entries = new ArrayList<>();
    IntStream.range(0, cells.size())
        .forEach(
            j ->
                overlaps
                    .get(j)
                    .forEach(
                        (other, share) -> entries.add(Relation.interference(j, other, share, 0))));
    return new MatrixProblem(
        "field",
        IntStream.range(0, scenario.radio().channelCount())
            .boxed()
            .filter(channel -> !scenario.channelRules().blockedChannels().contains(channel))
            .toList(),
        new Separations(scenario.sectorSpacing(), scenario.siteSpacing(), rules.handover()),
        rules.layers(),
        Measure.PLAIN,
        cells,
        Relation.merge(rules.neighbours().orElseGet(() -> neighbours(overlaps)), entries),
        scenario.channelRules().maxRetunes());
  }

  private static GsmCell cell(Scenario scenario, Sector sector, GsmRules rules) {
    int most = sector.maxChannels().orElse(scenario.radio().channelCount());
    CellSetup onAir = rules.onAir().getOrDefault(sector.id(), CellSetup.NONE);
    return new GsmCell(
        sector.id(),
        sector.site(),
        new Demand(
            Math.min(
                most, Math.max(1, Math.max(sector.minChannels(), sector.pinnedChannels().size()))),
            most,
            0),
        Set.copyOf(sector.blockedChannels()),
        sector.pinnedChannels(),
        new CellSetup(sector.onAirChannels(), onAir.bcch(), onAir.bsic()));
  }

  private static List<Relation> neighbours(List<Map<Integer, Double>> overlaps) {
    List<Relation> relations = new ArrayList<>();
    for (int j = 0; j < overlaps.size(); j++) {
      List<Map.Entry<Integer, Double>> largest =
          overlaps.get(j).entrySet().stream()
              .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
              .limit(MOST_CHOSEN)
              .toList();
      for (int k = 0;
          k < largest.size() && (k == 0 || largest.get(k).getValue() >= NEIGHBOUR_OVERLAP);
          k++) {
        relations.add(Relation.neighbour(j, largest.get(k).getKey(), OptionalInt.empty()));
        relations.add(Relation.neighbour(largest.get(k).getKey(), j, OptionalInt.empty()));
      }
    }
    return relations;
  }
}
