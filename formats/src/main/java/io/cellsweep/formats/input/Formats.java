package io.cellsweep.formats.input;

/** The {@code format} key that versions every file. */
public final class Formats {
  private Formats() {}

  /** Refuses a file that states another format than {@code expected}. */
  public static void require(Node root, String expected) {
    root.find("format")
        .filter(format -> !format.text().equals(expected))
        .ifPresent(
            format -> {
              boolean sameKind =
                  format.text().startsWith(expected.substring(0, expected.indexOf('/') + 1));
              throw format.mustBe(
                  expected
                      + (sameKind
                          ? "; a later release of cellsweep may read it"
                          : "; is this the right file for this argument?"));
            });
  }
}
