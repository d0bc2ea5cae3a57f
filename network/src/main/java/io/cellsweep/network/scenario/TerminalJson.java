package io.cellsweep.network.scenario;

import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Suggestions;
import io.cellsweep.model.MeasuredPowers;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.data.SectorEntry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the terminals of a scenario file, and the power that they receive. */
final class TerminalJson {
  private static final List<String> KEYS =
      List.of(
          "id",
          "x_km",
          "y_km",
          "spread_km",
          "height_m",
          "erlangs",
          "sensitivity_dbm",
          "received_dbm");

  private TerminalJson() {}

  static Terminal read(Node node) {
    node.allowOnly(KEYS);
    Terminal.Builder terminal =
        Terminal.builder(node.get("id").text())
            .xKm(node.get("x_km").number())
            .yKm(node.get("y_km").number())
            .erlangs(node.get("erlangs").number());
    node.find("spread_km").map(Node::number).ifPresent(terminal::spreadKm);
    node.find("height_m").map(Node::number).ifPresent(terminal::heightM);
    node.find("sensitivity_dbm").map(Node::number).ifPresent(terminal::sensitivityDbm);
    return terminal.build();
  }

  static Optional<MeasuredPowers> powers(Node terminals, List<SectorEntry> sectors) {
    List<String> ids = sectors.stream().map(entry -> entry.sector().id()).toList();
    Set<String> known = Set.copyOf(ids);
    Map<String, Map<String, Double>> table = new LinkedHashMap<>();
    for (Node terminal : terminals.items()) {
      terminal
          .find("received_dbm")
          .ifPresent(
              heard -> {
                Map<String, Double> dbm = new LinkedHashMap<>();
                heard
                    .entries()
                    .forEach(
                        (id, value) -> {
                          if (!known.contains(id)) {
                            throw value.error(
                                "the scenario has no sector '"
                                    + id
                                    + "'"
                                    + Suggestions.hint(id, ids));
                          }
                          dbm.put(id, value.number());
                        });
                table.put(terminal.get("id").text(), dbm);
              });
    }
    return table.isEmpty() ? Optional.empty() : Optional.of(MeasuredPowers.of(table));
  }
}
