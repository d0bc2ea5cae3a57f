package io.cellsweep.network.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.input.Node;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Relation;
import io.cellsweep.network.data.Places;
import io.cellsweep.network.settings.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * A scenario file's lists of pairs of sectors: {@code neighbours}, and the interference of a
 * matrix.
 */
final class RelationJson {
  static final String NEIGHBOURS = "neighbours";
  static final String SHARES = "interference_shares";
  static final String ERLANGS = "interference_erlangs";

  /** Makes a relation of two sectors and the values that follow them. */
  private interface Maker {
    Relation make(int from, int to, List<Node> values);
  }

  private RelationJson() {}

  static List<Relation> readNeighbours(Node list, List<String> ids) {
    String shape = "[sector, neighbour] or [sector, neighbour, separation]";
    return read(list, ids, 2, shape, RelationJson::neighbour);
  }

  static List<Relation> readInterference(Node list, List<String> ids) {
    String shape = "[victim, source, co-channel] or [victim, source, co-channel, adjacent]";
    return read(list, ids, 3, shape, RelationJson::interference);
  }

  private static Relation neighbour(int from, int to, List<Node> values) {
    return values.isEmpty()
        ? Relation.neighbour(from, to, OptionalInt.empty())
        : Relation.neighbour(
            from, to, OptionalInt.of((int) values.get(0).whole(0, Integer.MAX_VALUE)));
  }

  private static Relation interference(int from, int to, List<Node> values) {
    Function<Node, Double> entry = ValueType.number(0, MatrixProblem.MOST_ENTRY).parser();
    return Relation.interference(
        from, to, entry.apply(values.get(0)), values.size() > 1 ? entry.apply(values.get(1)) : 0);
  }

  /** An item has {@code least} parts, or one more. */
  private static List<Relation> read(
      Node list, List<String> ids, int least, String shape, Maker maker) {
    Places places = new Places("sector", ids);
    Map<List<Integer>, Relation> relations = new LinkedHashMap<>();
    for (Node item : list.items()) {
      if (!item.isList() || item.items().size() < least || item.items().size() > least + 1) {
        throw item.error("each item of " + list.key() + " must be " + shape);
      }
      List<Node> parts = item.items();
      int from = places.of(parts.get(0).text(), parts.get(0));
      int to = places.of(parts.get(1).text(), parts.get(1));
      if (from == to || relations.containsKey(List.of(from, to))) {
        throw item.error(
            "this pair of "
                + list.key()
                + " is listed twice, or joins a sector to itself; remove it");
      }
      relations.put(List.of(from, to), maker.make(from, to, parts.subList(2, parts.size())));
    }
    return List.copyOf(relations.values());
  }

  static void writeNeighbours(ObjectNode root, List<Relation> neighbours, List<String> ids) {
    ArrayNode list = root.putArray(NEIGHBOURS);
    for (Relation relation : neighbours) {
      ArrayNode item = list.addArray().add(ids.get(relation.from())).add(ids.get(relation.to()));
      relation.separation().ifPresent(item::add);
    }
  }
}
