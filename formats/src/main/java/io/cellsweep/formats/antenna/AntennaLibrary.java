package io.cellsweep.formats.antenna;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The patterns of one Planet/MSI file, or of a zip archive of them. */
public final class AntennaLibrary {
  private static final Pattern ENDING = Pattern.compile("(?i)\\.(msi|pln|prn|ant|txt)$");

  private final String name;
  private final List<NamedAntenna> patterns;
  private final Map<String, NamedAntenna> byKey = new HashMap<>();

  private AntennaLibrary(String name, List<NamedAntenna> patterns) {
    this.name = name;
    this.patterns = patterns;
    patterns.forEach(pattern -> byKey.putIfAbsent(key(pattern.name()), pattern));
    patterns.stream()
        .collect(Collectors.groupingBy(pattern -> key(pattern.title())))
        .forEach(
            (title, same) -> {
              if (same.size() == 1) {
                byKey.putIfAbsent(title, same.get(0));
              }
            });
  }

  public static AntennaLibrary read(InputFile file) {
    byte[] bytes = file.bytes();
    boolean zip = bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ';
    List<NamedAntenna> patterns =
        (zip ? unpack(file) : List.of(file)).stream().map(MsiReader::read).toList();
    if (patterns.isEmpty()) {
      throw new InputException(file.name() + ": it holds no .msi or .pln file");
    }
    return new AntennaLibrary(file.name(), patterns);
  }

  /** Returns the .msi and .pln files of a local folder as one archive. */
  public static InputFile pack(Path folder) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> isPattern(path.toString())).sorted().toList()) {
        ZipEntry entry = new ZipEntry(file.getFileName().toString());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(InputFile.read(file).bytes());
      }
    } catch (IOException e) {
      throw new InputException(folder + ": it cannot be read: " + e.getMessage(), e);
    }
    return new InputFile(folder.toString(), bytes.toByteArray());
  }

  /** Returns whether a name is that of a pattern file, and not of a hidden companion. */
  public static boolean isPattern(String path) {
    return path.matches("(?is)(.*[/\\\\])?[^./\\\\][^/\\\\]*\\.(msi|pln)");
  }

  /** Returns the pattern of a file name, with or without its ending, or of the name inside. */
  public Optional<NamedAntenna> find(String wanted) {
    return Optional.ofNullable(byKey.get(key(stem(wanted))))
        .or(() -> Optional.ofNullable(byKey.get(key(wanted))));
  }

  public List<String> names() {
    return patterns.stream().map(NamedAntenna::name).toList();
  }

  /** Returns the one pattern, for sectors that name none. */
  public NamedAntenna only() {
    if (patterns.size() > 1) {
      throw new InputException(
          ("%s: it holds %s patterns and no sector names one of them; give one file for"
                  + " all, or name each sector's in a column 'antenna' of the sectors")
              .formatted(name, patterns.size()));
    }
    return patterns.get(0);
  }

  static String stem(String path) {
    return ENDING.matcher(path.replaceFirst("(?s).*[/\\\\]", "")).replaceFirst("");
  }

  private static String key(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  private static List<InputFile> unpack(InputFile archive) {
    List<InputFile> files = new ArrayList<>();
    long unpacked = 0;
    try (ZipInputStream zip =
        new ZipInputStream(
            new ByteArrayInputStream(archive.bytes()), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (isPattern(entry.getName())) {
          InputFile file = InputFile.read(archive.name() + "/" + entry.getName(), unpacked, zip);
          unpacked += file.bytes().length;
          files.add(file);
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(archive.name() + ": it cannot be unpacked: " + e.getMessage(), e);
    }
    return files;
  }
}
