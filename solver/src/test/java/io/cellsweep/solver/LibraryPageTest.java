package io.cellsweep.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryPageTest {
  private static Path locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void theExampleRunsWithOnlyTheSolverAndCommonsMath(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("../docs/library.md"));
    int start = page.indexOf("import io.cellsweep.model");
    Path source =
        Files.writeString(
            folder.resolve("Example.java"), page.substring(start, page.indexOf("```", start)));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = locationOf(Solver.class) + File.pathSeparator + locationOf(FastMath.class);
    Process process =
        new ProcessBuilder(java, "-cp", classPath, source.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output)
        .contains("by the formula: 0.", "simulated: Estimate[value=0.", "call goes to west");
  }
}
