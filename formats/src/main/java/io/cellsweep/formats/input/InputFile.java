package io.cellsweep.formats.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** A file's contents, read once. */
public final class InputFile implements Serializable {
  /** The size of the largest file that is read. */
  public static final int MOST_BYTES = 256 << 20;

  private static final long serialVersionUID = 1;

  private final String name;
  private final byte[] bytes;
  private final String sha256;

  /** Takes over {@code bytes}; {@code name} is what messages call the file. */
  public InputFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
    this.sha256 = Hashes.hex(bytes);
  }

  /** Reads a local file. */
  public static InputFile read(Path path) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": this is a folder; name a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(path.toString(), Files.size(path), in);
    } catch (NoSuchFileException e) {
      throw new InputException(path + ": there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new InputException(path + ": no permission to read it", e);
    } catch (IOException e) {
      throw new InputException(path + ": it cannot be read: " + e.getMessage(), e);
    }
  }

  /** Reads a stream, unless its stated or real size is past the limit. */
  public static InputFile read(String name, long size, InputStream in) throws IOException {
    if (size <= MOST_BYTES) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length <= MOST_BYTES) {
        return new InputFile(name, bytes);
      }
    }
    throw new InputException(
        name + ": it is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
  }

  /** Returns whether the contents start with these bytes. */
  public boolean startsWith(int... magic) {
    return bytes.length >= magic.length
        && IntStream.range(0, magic.length).allMatch(k -> (bytes[k] & 0xFF) == magic[k]);
  }

  /** Returns what a gzip file holds, and any other file as it is. */
  public InputFile unzipped() {
    if (!startsWith(0x1F, 0x8B)) {
      return this;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return read(name, 0, in);
    } catch (IOException e) {
      throw new InputException(
          name + ": it cannot be unpacked: the gzip file is damaged or cut short; get it again", e);
    }
  }

  public String name() {
    return name;
  }

  /** Returns the contents, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  public String sha256() {
    return sha256;
  }
}
