package org.undertone.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks with the parts and shared strings that Excel writes. */
final class Xlsx {
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();

  /** Adds a sheet. A cell that starts with < is XML; styles 1 and 2 are a date and a percentage. */
  Xlsx sheet(String name, List<List<String>> rows) {
    var xml = new StringBuilder();
    for (int r = 1; r <= rows.size(); r++) {
      xml.append("<row r=\"").append(r).append("\">");
      for (int c = 0; c < rows.get(r - 1).size(); c++) {
        String cell = rows.get(r - 1).get(c);
        String start = "<c r=\"" + (char) ('A' + c) + r + "\"";
        if (cell.startsWith("<")) {
          xml.append(cell.replaceFirst("<c", start));
        } else if (cell.matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
          xml.append(start).append("><v>").append(cell).append("</v></c>");
        } else if (!cell.isEmpty()) {
          xml.append(start).append(" t=\"s\"><v>").append(strings.size()).append("</v></c>");
          strings.add(cell);
        }
      }
      xml.append("</row>");
    }
    sheets.put(name, "<worksheet><sheetData>" + xml + "</sheetData></worksheet>");
    return this;
  }

  /** Rows end at tildes, and cells at semicolons. */
  Xlsx sheet(String name, String rows) {
    return sheet(
        name, List.of(rows.split("~")).stream().map(row -> List.of(row.split(";"))).toList());
  }

  Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>();
    var book = new StringBuilder();
    var links = new StringBuilder();
    sheets.forEach(
        (name, xml) -> {
          int n = parts.size() + 1;
          parts.put("xl/worksheets/sheet" + n + ".xml", xml);
          book.append("<sheet name=\"" + name + "\" sheetId=\"" + n + "\" r:id=\"rId" + n + "\"/>");
          links.append(
              "<Relationship Id=\"rId"
                  + n
                  + "\" Type=\""
                  + OFFICE
                  + "/worksheet\" Target=\"worksheets/sheet"
                  + n
                  + ".xml\"/>");
        });
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"" + OFFICE + "\"><sheets>" + book + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/sharedStrings.xml",
        "<sst>"
            + String.join("", strings.stream().map(text -> "<si><t>" + text + "</t></si>").toList())
            + "</sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode=\"0.0\\ &quot;m/s&quot;\"/></numFmts><cellXfs><xf numFmtId=\"164\"/><xf numFmtId=\"16\"/><xf numFmtId=\"9\"/></cellXfs></styleSheet>");
    return parts;
  }

  byte[] bytes() {
    return zip(parts());
  }

  static byte[] zip(Map<String, String> parts) {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    parts.forEach((name, text) -> entries.put(name, text.getBytes(UTF_8)));
    return zipBytes(entries);
  }

  static byte[] zipBytes(Map<String, byte[]> entries) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        var head = new ZipEntry(entry.getKey());
        head.setTime(1_600_000_000_000L);
        zip.putNextEntry(head);
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
