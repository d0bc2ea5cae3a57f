package io.cellsweep.formats.table;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.formats.input.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.text.StringEscapeUtils;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the placemarks of a KML or KMZ file as {@link Features}, with the JDK's XML parser. Their
 * properties are the name, the folder, the extended data, and the pairs of name and value that
 * tools write into the description.
 */
final class KmlTable {
  private static final Pattern START =
      Pattern.compile("(?is)\\W*<.*<(\\w+:)?(kml|Placemark)\\b.*|\\W*<kml\\b.*");
  private static final int HEAD_BYTES = 4096;

  private static final Pattern LINE_END = Pattern.compile("(?i)</tr>|<br\\s*/?>|</p>|</li>|</div>");
  private static final Pattern CELL_END = Pattern.compile("(?i)</t[dh]>");
  private static final Pattern NEXT_PAIR =
      Pattern.compile("[,;|]\\s*(?=\\p{L}[^:=,;|\\t]{0,30}[:=])");
  private static final Pattern HEADER_ROW = Pattern.compile("(?is).*</th>\\s*<th\\b.*");
  private static final Pattern PAIR =
      Pattern.compile("\\s*([^:=\\t]{1,60}?)\\s*(?:[:=]\\s*\\t?|\\t)\\s*([^\\t]*?)\\s*");

  private KmlTable() {}

  static boolean isKml(InputFile file) {
    return START
        .matcher(
            new String(
                    file.bytes(),
                    0,
                    Math.min(HEAD_BYTES, file.bytes().length),
                    StandardCharsets.ISO_8859_1)
                .replace("\0", ""))
        .matches();
  }

  /** Returns the KML of a KMZ archive, if the zip is one. */
  static Optional<InputFile> inArchive(InputFile file) {
    try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
      List<ZipArchiveEntry> members =
          Collections.list(zip.getEntries()).stream()
              .filter(entry -> entry.getName().matches("(?is)(.*/)?[^./][^/]*\\.kml"))
              .toList();
      if (members.size() > 1) {
        throw new InputException(
            file.name()
                + ": it holds "
                + members.size()
                + " KML files; unpack it and name the one with the placemarks, or save them as one");
      }
      if (members.isEmpty()) {
        return Optional.empty();
      }
      try (InputStream in = zip.getInputStream(members.get(0))) {
        return Optional.of(InputFile.read(file.name(), members.get(0).getSize(), in));
      }
    } catch (IOException e) {
      throw new InputException(
          file.name()
              + ": it cannot be unpacked as an xlsx workbook or a KMZ file; save it again as xlsx, KML or CSV",
          e);
    }
  }

  static Table read(InputFile file, Schema schema, TableOptions options, Notes notes) {
    Element root = parse(file);
    Features features = new Features(file.name(), "placemark", Optional.empty(), schema, notes);
    for (Element placemark : below(root, "Placemark")) {
      List<Features.Vertex> points =
          below(placemark, "Point").stream()
              .flatMap(point -> vertices(point).stream())
              .distinct()
              .toList();
      features.add(
          points.size() == 1 ? Optional.of(points.get(0)) : Optional.empty(),
          () -> below(placemark, "LineString").stream().map(KmlTable::vertices).toList(),
          properties(placemark));
    }
    if (!below(root, "NetworkLink").isEmpty()) {
      notes.warned(
          Notes.shortName(file.name())
              + ": its network links are not followed; save their contents into the file");
    }
    return features.table(options);
  }

  private static Element parse(InputFile file) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler()); // The JDK's own prints to standard error.
      return builder.parse(new ByteArrayInputStream(file.bytes())).getDocumentElement();
    } catch (SAXParseException e) {
      throw new InputException(
          "%s, line %s: this is not valid KML; save it again from a map program. %s"
              .formatted(file.name(), e.getLineNumber(), e.getMessage()),
          e);
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new InputException(
          file.name()
              + ": it cannot be read as KML; save it again from a map program. "
              + e.getMessage(),
          e);
    }
  }

  /** Prefixes are passed over, since many files use some that they do not declare. */
  private static List<Element> below(Element parent, String name) {
    NodeList all = parent.getElementsByTagName("*");
    return IntStream.range(0, all.getLength())
        .mapToObj(k -> (Element) all.item(k))
        .filter(element -> is(element, name))
        .toList();
  }

  private static boolean is(org.w3c.dom.Node node, String name) {
    return node.getNodeName().substring(node.getNodeName().indexOf(':') + 1).equals(name);
  }

  private static Optional<String> child(org.w3c.dom.Node parent, String name) {
    return Stream.iterate(
            parent.getFirstChild(), Objects::nonNull, org.w3c.dom.Node::getNextSibling)
        .filter(node -> is(node, name))
        .findFirst()
        .map(node -> node.getTextContent().strip());
  }

  /**
   * A vertex that lacks its latitude keeps a mark, which is refused with the placemark's number.
   */
  private static List<Features.Vertex> vertices(Element geometry) {
    String text = child(geometry, "coordinates").orElse("").replaceAll("\\s*,\\s*", ",");
    List<Features.Vertex> vertices = new ArrayList<>();
    for (String tuple : text.split("\\s+", -1)) {
      String[] parts = tuple.split(",", -1);
      boolean isSound = parts.length == 2 || parts.length == 3;
      if (!tuple.isEmpty()) {
        vertices.add(new Features.Vertex(parts[0], isSound ? parts[1] : tuple + " (no lon,lat)"));
      }
    }
    return vertices;
  }

  private static Map<String, String> properties(Element placemark) {
    Map<String, String> cells = new LinkedHashMap<>();
    below(placemark, "Data")
        .forEach(data -> cells.put(data.getAttribute("name"), child(data, "value").orElse("")));
    below(placemark, "SimpleData")
        .forEach(data -> cells.put(data.getAttribute("name"), data.getTextContent()));
    for (Map.Entry<String, String> pair :
        child(placemark, "description").map(KmlTable::pairs).orElse(Map.of()).entrySet()) {
      if (cells.keySet().stream().noneMatch(pair.getKey()::equalsIgnoreCase)) {
        cells.put(pair.getKey(), pair.getValue());
      }
    }
    if (cells.keySet().stream().noneMatch("name"::equalsIgnoreCase)) {
      child(placemark, "name").ifPresent(name -> cells.put("name", name));
    }
    if (is(placemark.getParentNode(), "Folder")) {
      child(placemark.getParentNode(), "name")
          .ifPresent(folder -> cells.putIfAbsent("folder", folder));
    }
    return cells;
  }

  /**
   * Reads a row of values under a row of headers, rows of two cells, and lines such as "Azimuth:
   * 120, BCCH: 5". A name that repeats keeps all its values. Other text is kept as the description.
   */
  private static Map<String, String> pairs(String html) {
    String spaced =
        html.toLowerCase(Locale.ROOT).contains("</tr>") ? html.replaceAll("\\s+", " ") : html;
    String text =
        CELL_END
            .matcher(LINE_END.matcher(spaced).replaceAll("\n"))
            .replaceAll("\t")
            .replaceAll("<[^<>]*>", "");
    List<String> lines =
        StringEscapeUtils.unescapeHtml4(text).lines().filter(each -> !each.isBlank()).toList();
    Map<String, String> cells = new LinkedHashMap<>();
    if (lines.size() == 2 && HEADER_ROW.matcher(html).matches()) {
      String[] names = lines.get(0).split("\t", 0);
      String[] values = lines.get(1).split("\t", -1);
      IntStream.range(0, Math.min(names.length, values.length))
          .filter(c -> !names[c].isBlank())
          .forEach(c -> cells.merge(names[c].strip(), values[c].strip(), KmlTable::both));
      return cells;
    }
    for (String line : lines.stream().flatMap(NEXT_PAIR::splitAsStream).toList()) {
      Matcher pair = PAIR.matcher(line);
      if (pair.matches()) {
        cells.merge(pair.group(1), pair.group(2), KmlTable::both);
      } else {
        cells.merge("description", line.strip(), KmlTable::both);
      }
    }
    return cells;
  }

  private static String both(String first, String second) {
    return first.equals(second) ? first : first + "; " + second;
  }
}
