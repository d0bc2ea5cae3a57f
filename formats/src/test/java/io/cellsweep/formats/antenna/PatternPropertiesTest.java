package io.cellsweep.formats.antenna;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import io.cellsweep.radio.PatternAntenna;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PatternPropertiesTest {
  @Property(seed = "1", tries = 60)
  void theDialectDoesNotChangeThePattern(
      @ForAll long seed,
      @ForAll boolean fromMinus180,
      @ForAll boolean asGain,
      @ForAll boolean decimalComma) {
    double[] lossDb = losses(seed);
    String text = file(lossDb, fromMinus180 ? -180 : 0, asGain ? -1 : 1);

    PatternAntenna read = read(decimalComma ? text.replace('.', ',') : text);

    assertThat(read.horizontalDb()).containsExactly(lossDb, within(1e-9));
    assertThat(read.verticalDb()).containsExactly(lossDb, within(1e-9));
  }

  @Property(seed = "1", tries = 100)
  void aFileThatLostLinesIsRefused(@ForAll @IntRange(max = 722) int kept) {
    List<String> lines = file(losses(1), 0, 1).lines().toList();

    assertThatThrownBy(
            () -> read(String.join("\n", lines.subList(0, Math.min(kept, lines.size() - 1)))))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.msi");
  }

  private static double[] losses(long seed) {
    double[] lossDb =
        new Random(seed).ints(360, 0, 400).mapToDouble(tenths -> tenths / 10.0).toArray();
    lossDb[0] = 0;
    return lossDb;
  }

  private static String file(double[] lossDb, int firstAngle, int sign) {
    StringBuilder text = new StringBuilder("NAME panel\n");
    for (String cut : List.of("HORIZONTAL", "VERTICAL")) {
      text.append(cut).append(" 360\n");
      for (int angle = firstAngle; angle < firstAngle + 360; angle++) {
        text.append(angle + "\t" + sign * lossDb[Math.floorMod(angle, 360)] + "\n");
      }
    }
    return text.toString();
  }

  private static PatternAntenna read(String text) {
    return AntennaLibrary.read(new InputFile("a.msi", text.getBytes(UTF_8))).only().antenna();
  }
}
