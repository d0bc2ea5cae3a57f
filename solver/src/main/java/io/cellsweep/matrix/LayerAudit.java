package io.cellsweep.matrix;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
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
    for (int channel : setup.tchs()) {
      if (!problem.layers().allow(channel, false)) {
        String why = ", which bcch_arfcns or tch_arfcns keeps from TCHs";
        add("tch_arfcns", cell, "it has a TCH on channel " + channel + why);
      }
    }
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
      IntPredicate isAlike =
          k ->
              setups.get(k).bcch().equals(setup.bcch())
                  && setups.get(k).bsic().equals(setup.bsic());
      String shared = "it shares the BCCH on channel " + setup.bcch().getAsInt() + " and " + name;
      for (Map.Entry<Integer, String> other : conflicts.after(cell, isAlike).entrySet()) {
        String id = problem.cells().get(other.getKey()).id();
        add("bsic", cell, shared + " with " + id + ", and " + other.getValue());
      }
    }
  }

  private void add(String rule, int cell, String what) {
    found.add(new Breach(rule, "cell " + problem.cells().get(cell).id() + ": " + what));
  }
}
