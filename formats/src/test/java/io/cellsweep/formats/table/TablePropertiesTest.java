package io.cellsweep.formats.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class TablePropertiesTest {
  private static final Attribute NAME = new Attribute("network.id", Units.NONE);
  private static final Attribute HEIGHT = new Attribute("network.height", Units.LENGTH);
  private static final Schema SCHEMA =
      new Schema("sectors", "--column", List.of(NAME, HEIGHT), Map.of());
  private static final TableOptions OPTIONS =
      new TableOptions(Optional.empty(), Optional.empty(), Optional.empty(), Reading.LATEST);

  @Provide
  Arbitrary<List<String>> names() {
    Arbitrary<String> start = Arbitraries.of("A", "=A", "+A", "@A", "-A", "Ž", "\"A", "基");
    Arbitrary<String> middle = Arbitraries.strings().withChars("ab,;\"'|=é").ofMaxLength(6);
    return Combinators.combine(start, middle)
        .as((first, rest) -> first + rest + "x")
        .list()
        .ofMinSize(1)
        .ofMaxSize(8);
  }

  @Property(seed = "1", tries = 300)
  void whatWeWriteReadsBack(
      @ForAll("names") List<String> names,
      @ForAll @IntRange(min = 1, max = 999_999) int centimetres) {
    CsvWriter table = new CsvWriter("cell height");
    names.forEach(name -> table.addCells(name, centimetres / 100.0));

    List<Row> rows = read(table.text().getBytes(UTF_8));

    assertThat(rows).extracting(row -> row.require(NAME).text()).isEqualTo(names);
    assertThat(rows).allMatch(row -> row.require(HEIGHT).number() == centimetres / 100.0);
  }

  @Property(seed = "1", tries = 300)
  void theDialectDoesNotChangeTheValues(
      @ForAll @Size(min = 1, max = 9) List<@IntRange(min = 1, max = 99_999) Integer> decimetres,
      @ForAll @IntRange(max = 3) int separator,
      @ForAll boolean decimalComma,
      @ForAll boolean utf16,
      @ForAll boolean windows,
      @ForAll boolean titled) {
    String between = List.of(",", ";", "\t", "|").get(separator);
    String mark = decimalComma && separator > 0 ? "," : ".";
    List<String> lines = new ArrayList<>(titled ? List.of("Export of Monday", "") : List.of());
    lines.add("Cell" + between + "Height (m)");
    decimetres.forEach(value -> lines.add("C" + value + between + value / 10 + mark + value % 10));

    List<Row> rows =
        read(String.join(windows ? "\r\n" : "\n", lines).getBytes(utf16 ? UTF_16 : UTF_8));

    assertThat(rows)
        .extracting(row -> (int) Math.round(10 * row.require(HEIGHT).metres()))
        .isEqualTo(decimetres);
  }

  @Property(seed = "1", tries = 1000)
  void anyTextGivesRowsOrAnErrorThatNamesTheFile(
      @ForAll @StringLength(max = 40) @Chars({',', ';', '\n', '"', '1', '.', 'a', '{', '<', ' '})
          String text) {
    try {
      assertThat(read(("cell,height\n" + text).getBytes(UTF_8))).isNotEmpty();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("t.csv");
    }
  }

  private static List<Row> read(byte[] bytes) {
    return Columns.read(new InputFile("t.csv", bytes), SCHEMA, OPTIONS, new Notes()).rows();
  }
}
