package io.cellsweep.sweeps.grid;

import io.cellsweep.formats.input.Node;
import io.cellsweep.network.settings.Catalog;
import io.cellsweep.network.settings.Setting;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that an axis takes. */
interface AxisValues extends Serializable {
  int size();

  /** Returns a value, or null where the setting is left at its default. */
  @Nullable Object get(int index);

  /** Returns the values as a sweep file would give them. */
  Object toPlain();

  /** Reads a list, a range or a single value. */
  static AxisValues read(Node node) {
    Setting<?> setting = Catalog.settingOf(node);
    if (node.isMap() && Number.class.isAssignableFrom(setting.type().javaType())) {
      return Range.read(node, setting);
    }
    List<Node> items = node.oneOrMore();
    if (items.isEmpty() || node.isNull()) {
      throw node.error(node.key() + " has no values; give at least one, or remove it");
    }
    List<@Nullable Object> values = new ArrayList<>();
    items.forEach(item -> values.add(item.isNull() ? null : setting.parse(item)));
    return new Listed(values);
  }

  /** Values that are written out. */
  record Listed(List<@Nullable Object> values) implements AxisValues {
    @Override
    public int size() {
      return values.size();
    }

    @Override
    public @Nullable Object get(int index) {
      return values.get(index);
    }

    @Override
    public Object toPlain() {
      return values;
    }
  }
}
