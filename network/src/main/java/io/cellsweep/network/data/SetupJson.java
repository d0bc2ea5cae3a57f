package io.cellsweep.network.data;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Optionals;
import io.cellsweep.matrix.CellSetup;
import java.util.List;
import java.util.Optional;

/**
 * The keys of a plan file that say what each sector transmits: {@code channels}, {@code bcch} and
 * {@code bsic}.
 */
public final class SetupJson {
  private SetupJson() {}

  public static void write(ObjectNode root, List<String> ids, List<CellSetup> setups) {
    ObjectNode channels = root.putObject("channels");
    for (int j = 0; j < ids.size(); j++) {
      String id = ids.get(j);
      setups.get(j).channels().forEach(channels.putArray(id)::add);
      setups.get(j).bcch().ifPresent(channel -> root.withObjectProperty("bcch").put(id, channel));
      setups.get(j).bsic().ifPresent(code -> root.withObjectProperty("bsic").put(id, code));
    }
  }

  /** A sector that the file omits has no channels. */
  public static List<CellSetup> read(Node root, List<String> ids) {
    Places known = new Places("sector", ids);
    root.get("channels").entries().forEach(known::of);
    root.entriesOf("bcch").forEach(known::of);
    root.entriesOf("bsic").forEach(known::of);
    return ids.stream().map(id -> setup(root, id)).toList();
  }

  private static CellSetup setup(Node root, String id) {
    Node list = root.entriesOf("channels").get(id);
    List<Integer> channels =
        list == null ? List.of() : list.items().stream().map(Node::integer).toList();
    Optional<Node> bcch = root.find("bcch").flatMap(map -> map.find(id));
    Optional<Node> bsic = root.find("bsic").flatMap(map -> map.find(id));
    if (bcch.isPresent() && !channels.contains(bcch.get().integer())) {
      throw bcch.get()
          .error(
              "the bcch of %s is %s; it must be one of its channels %s"
                  .formatted(id, bcch.get().text(), channels));
    }
    return new CellSetup(
        channels,
        Optionals.unboxed(bcch.map(Node::integer)),
        Optionals.unboxed(bsic.map(SetupJson::bsic)));
  }

  public static int bsic(Node node) {
    return (int) node.whole(0, CellSetup.COLOURS * CellSetup.COLOURS - 1);
  }
}
