package io.cellsweep.network.data;

import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The place of each id in a scenario's list of sectors or terminals, for files that refer to them.
 */
public final class Places {
  private final String kind;
  private final Map<String, Integer> places = new LinkedHashMap<>();

  /** {@code kind} is the word for one of them in an error. */
  public Places(String kind, List<String> ids) {
    this.kind = kind;
    ids.forEach(id -> places.put(id, places.size()));
  }

  /** Returns an id's place. An unknown id is an error at this node. */
  public int of(String id, Node at) {
    Integer place = places.get(id);
    if (place == null) {
      throw at.error(
          "the scenario has no " + kind + " '" + id + "'" + Suggestions.hint(id, places.keySet()));
    }
    return place;
  }
}
