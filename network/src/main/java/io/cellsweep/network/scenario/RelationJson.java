package io.cellsweep.network.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Suggestions;
import io.cellsweep.matrix.MatrixProblem;
import io.cellsweep.matrix.Relation;
import io.cellsweep.network.settings.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A scenario file's lists of pairs of sectors: {@code neighbours}, and the interference of a
 * matrix.
 */
final class RelationJson {
  static final String NEIGHBOURS = "neighbours";
  static final String SHARES = "interference_shares";
  static final String ERLANGS = "interference_erlangs";

  private RelationJson() {}

  static List<Relation> readNeighbours(Node list, List<String> ids) {
    return read(
        list,
        ids,
        2,
        "[sector, neighbour] or [sector, neighbour, separation]",
        (pair, rest) ->
            Relation.neighbour(
                pair.get(0),
                pair.get(1),
                rest.stream()
                    .mapToInt(node -> (int) node.whole(0, Integer.MAX_VALUE))
                    .findFirst()));
  }

  static List<Relation> readInterference(Node list, List<String> ids) {
    Function<Node, Double> entry = ValueType.number(0, MatrixProblem.MOST_ENTRY).parser();
    return read(
        list,
        ids,
        3,
        "[victim, source, co-channel] or [victim, source, co-channel, adjacent]",
        (pair, rest) ->
            Relation.interference(
                pair.get(0),
                pair.get(1),
                entry.apply(rest.get(0)),
                rest.size() > 1 ? entry.apply(rest.get(1)) : 0));
  }

  private static List<Relation> read(
      Node list,
      List<String> ids,
      int least,
      String shape,
      BiFunction<List<Integer>, List<Node>, Relation> maker) {
    Map<String, Integer> places = new LinkedHashMap<>();
    ids.forEach(id -> places.put(id, places.size()));
    Map<List<Integer>, Relation> relations = new LinkedHashMap<>();
    for (Node item : list.items()) {
      if (!item.isList() || item.items().size() < least || item.items().size() > least + 1) {
        throw item.error("each item of " + list.key() + " must be " + shape);
      }
      List<Integer> pair =
          item.items().stream()
              .limit(2)
              .map(
                  id ->
                      Optional.ofNullable(places.get(id.text()))
                          .orElseThrow(
                              () ->
                                  id.error(
                                      "the scenario has no sector '"
                                          + id.text()
                                          + "'"
                                          + Suggestions.hint(id.text(), ids))))
              .toList();
      if (pair.get(0).equals(pair.get(1))
          || relations.put(pair, maker.apply(pair, item.items().subList(2, item.items().size())))
              != null) {
        throw item.error(
            "this pair of "
                + list.key()
                + " is listed twice, or joins a sector to itself; remove it");
      }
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
