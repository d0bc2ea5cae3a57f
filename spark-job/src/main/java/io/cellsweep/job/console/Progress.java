package io.cellsweep.job.console;

import io.cellsweep.formats.input.Numbers;
import java.util.function.Supplier;

/** A bar with the time left, or a plain line now and then where the output is no terminal. */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 20;
  private static final int MOST_COLUMNS = 79;

  private final Console console;
  private final long start = System.nanoTime();
  private double nextSeconds;

  /** Starts the clock. Work that ends within a second or two shows nothing. */
  public Progress(Console console) {
    this.console = console;
    nextSeconds = console.terminal() ? 0.7 : 2;
  }

  /** Shows the state, if it is time to. */
  public void update(double fractionDone, Supplier<String> detail) {
    double seconds = (System.nanoTime() - start) / 1e9;
    if (seconds < nextSeconds) {
      return;
    }
    double done = Math.max(0, Math.min(1, fractionDone));
    // The first seconds go to warming up, and would foretell far too long a time.
    boolean foreseeable = done < 1 && done > (seconds < 5 ? 0.1 : 0);
    String left = foreseeable ? ", " + Numbers.duration(seconds * (1 - done) / done) + " left" : "";
    String text = Numbers.format("%3d%% %s%s", (int) (100 * done), detail.get(), left);
    if (console.terminal()) {
      int filled = (int) (WIDTH * done);
      String line = "[" + "=".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + text;
      console
          .err()
          .print("\r" + line.substring(0, Math.min(line.length(), MOST_COLUMNS)) + "\u001b[K");
      console.err().flush();
      nextSeconds = seconds + 0.2;
    } else {
      console.note(text);
      nextSeconds = seconds + Math.min(60, Math.max(5, seconds / 10));
    }
  }

  @Override
  public void close() {
    if (console.terminal()) {
      console.err().print("\r\u001b[K");
      console.err().flush();
    }
  }
}
