package io.cellsweep.formats.input;

/** The {@code format} key that versions every file. */
public final class Formats {
  private Formats() {}

  /** Refuses a file that states another format than {@code expected}. */
  public static void require(Node root, String expected) {
    String found = root.find("format").map(Node::text).orElse(expected);
    if (!found.equals(expected)) {
      boolean sameKind = found.startsWith(expected.substring(0, expected.indexOf('/') + 1));
      String fix =
          sameKind
              ? "a later release of cellsweep may read it"
              : "is this the right file for this argument?";
      throw root.get("format").mustBe(expected + "; " + fix);
    }
  }
}
