package io.cellsweep.network.scenario;

import io.cellsweep.formats.input.Node;
import io.cellsweep.model.MeasuredPowers;
import io.cellsweep.model.Terminal;
import io.cellsweep.network.data.Places;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

  static Optional<MeasuredPowers> powers(Node terminals, List<String> sectorIds) {
    Places sectors = new Places("sector", sectorIds);
    Map<String, Map<String, Double>> table = new LinkedHashMap<>();
    for (Node terminal : terminals.items()) {
      if (terminal.find("received_dbm").isPresent()) {
        Map<String, Double> dbm = new LinkedHashMap<>();
        for (Map.Entry<String, Node> heard : terminal.entriesOf("received_dbm").entrySet()) {
          sectors.of(heard.getKey(), heard.getValue());
          dbm.put(heard.getKey(), heard.getValue().number());
        }
        table.put(terminal.get("id").text(), dbm);
      }
    }
    return table.isEmpty() ? Optional.empty() : Optional.of(MeasuredPowers.of(table));
  }
}
