package io.cellsweep.benchmarks;

import io.cellsweep.formats.input.InputException;
import java.io.IOException;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    footer = "%n'benchmarks/run jmh [JMH options]' times the hot loops.",
    subcommands = {
      InField.class,
      Records.class,
      Quality.class,
      PlainAnnealer.class,
      Scale.class,
      Sensitivity.class,
      Separations.class,
      Simulation.class,
      Accuracy.class,
      Fit.class,
      P1812Cases.class,
      PathSpeed.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws IOException {
    if (args.length > 0 && args[0].equals("jmh")) {
      org.openjdk.jmh.Main.main(Arrays.copyOfRange(args, 1, args.length));
      return;
    }
    CommandLine command = new CommandLine(new Benchmarks());
    command.setExecutionExceptionHandler(
        (error, failed, parsed) -> {
          if (!(error instanceof InputException)) {
            throw error;
          }
          failed.getErr().println(error.getMessage());
          return 2;
        });
    System.exit(command.execute(args));
  }
}
