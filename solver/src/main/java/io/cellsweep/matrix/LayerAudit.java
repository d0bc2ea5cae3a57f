package io.cellsweep.matrix;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The checker's rules on BCCHs and BSICs. A plan that names no BCCH at all, or no BSIC, is not held
 * to them.
 */
final class LayerAudit {
  private final MatrixProblem problem;
  private final List<CellSetup> setups;
  private final List<Breach> found;

  LayerAudit(MatrixProblem problem, List<CellSetup> setups, List<Breach> found) {
    this.problem = problem;
    this.setups = setups;
    this.found = found;
  }

  boolean namesBcchs() {
    return problem.layers().bsics().isEmpty()
        || setups.stream().anyMatch(setup -> setup.bcch().isPresent());
  }

  void audit() {
    List<Integer> lit =
        IntStream.range(0, setups.size())
            .filter(cell -> !setups.get(cell).channels().isEmpty())
            .boxed()
            .toList();
    if (namesBcchs()) {
      lit.forEach(this::auditLayers);
    }
    if (!problem.layers().bsics().isEmpty()
        && lit.stream().anyMatch(cell -> setups.get(cell).bsic().isPresent())) {
      BsicConflicts conflicts = new BsicConflicts(problem);
      lit.forEach(cell -> auditBsic(cell, conflicts));
    }
  }

  private void auditLayers(int cell) {
    CellSetup setup = setups.get(cell);
    if (setup.bcch().isEmpty()) {
      add("bcch", cell, "it has carriers but no BCCH");
    } else if (!problem.layers().allow(setup.bcch().getAsInt(), true)) {
      add(
          "bcch_arfcns",
          cell,
          "its BCCH is on channel " + setup.bcch().getAsInt() + ", outside bcch_arfcns");
    }
    setup.tchs().stream()
        .filter(channel -> !problem.layers().allow(channel, false))
        .forEach(
            channel ->
                add(
                    "tch_arfcns",
                    cell,
                    "it has a TCH on channel "
                        + channel
                        + ", which bcch_arfcns or tch_arfcns keeps from TCHs"));
  }

  private void auditBsic(int cell, BsicConflicts conflicts) {
    CellSetup setup = setups.get(cell);
    if (setup.bsic().isEmpty()) {
      add("bsic", cell, "it has carriers but no BSIC");
      return;
    }
    int bsic = setup.bsic().getAsInt();
    String name =
        "BSIC %s (NCC %s, BCC %s)"
            .formatted(bsic, bsic / CellSetup.COLOURS, bsic % CellSetup.COLOURS);
    if (!problem.layers().bsics().contains(bsic)) {
      add(
          "ncc and bcc",
          cell,
          "its " + name + " is not among the colour codes that ncc and bcc allow");
    }
    if (setup.bcch().isPresent()) {
      conflicts
          .after(
              cell,
              other ->
                  setups.get(other).bcch().equals(setup.bcch())
                      && setups.get(other).bsic().equals(setup.bsic()))
          .forEach(
              (other, why) ->
                  add(
                      "bsic",
                      cell,
                      "it shares the BCCH on channel %s and %s with %s, and %s"
                          .formatted(
                              setup.bcch().getAsInt(),
                              name,
                              problem.cells().get(other).id(),
                              why)));
    }
  }

  private void add(String rule, int cell, String what) {
    found.add(new Breach(rule, "cell " + problem.cells().get(cell).id() + ": " + what));
  }
}
