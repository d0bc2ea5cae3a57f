package io.cellsweep.impl.field.carriers;

import io.cellsweep.impl.util.Indices;
import io.cellsweep.matrix.HandoverSeparation;
import io.cellsweep.matrix.Relation;
import io.cellsweep.matrix.Separations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How many channels apart the carriers of two sectors must be: within a sector, on a site, and
 * between neighbours.
 */
final class Spacings {
  /** What one sector must keep to another, or to itself. */
  record Spacing(int other, HandoverSeparation steps) {}

  private final Spacing[][] bySector;

  /** {@code relations} have the neighbours, and any separations of their own. */
  Spacings(Separations separations, int[][] sites, List<Relation> relations) {
    List<Map<Integer, HandoverSeparation>> rules = new ArrayList<>();
    while (rules.size() < Indices.totalLength(sites)) {
      rules.add(new TreeMap<>());
    }
    for (int[] site : sites) {
      for (int a : site) {
        for (int b : site) {
          rules
              .get(a)
              .put(b, HandoverSeparation.all(a == b ? separations.coCell() : separations.coSite()));
        }
      }
    }
    for (Relation relation : relations) {
      HandoverSeparation usual =
          relation.handover() ? separations.handover() : HandoverSeparation.NONE;
      HandoverSeparation steps =
          relation.separation().isPresent()
              ? HandoverSeparation.all(relation.separation().getAsInt())
              : usual;
      if (!steps.equals(HandoverSeparation.NONE)) {
        rules.get(relation.from()).merge(relation.to(), steps, HandoverSeparation::and);
        rules.get(relation.to()).merge(relation.from(), steps.reversed(), HandoverSeparation::and);
      }
    }
    bySector = new Spacing[rules.size()][];
    for (int j = 0; j < bySector.length; j++) {
      List<Spacing> own = new ArrayList<>();
      rules.get(j).forEach((other, steps) -> own.add(new Spacing(other, steps)));
      bySector[j] = own.toArray(Spacing[]::new);
    }
  }

  Spacing[] of(int sector) {
    return bySector[sector];
  }

  /** Returns how many pairs of a sector's carrier and any other carrier are too close. */
  int clashesOf(int sector, int[][] channels) {
    int clashes = 0;
    int[] own = channels[sector];
    for (Spacing spacing : bySector[sector]) {
      int[] others = channels[spacing.other];
      for (int a = 0; a < own.length; a++) {
        for (int b = 0; b < others.length; b++) {
          boolean isItself = spacing.other == sector && a == b;
          clashes +=
              !isItself && Math.abs(own[a] - others[b]) < spacing.steps.between(a == 0, b == 0)
                  ? 1
                  : 0;
        }
      }
    }
    return clashes;
  }
}
