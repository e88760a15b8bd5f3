package org.groupeval.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * The merged cells of one sheet, which the workbook library does not give. Only the top one holds
 * the value.
 */
final class MergedCells {
  /** For each column, the last row of each range by its first. */
  private final Map<Integer, TreeMap<Integer, Integer>> ranges = new HashMap<>();

  MergedCells(Path file, String sheetId) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Map<String, String> parts = new HashMap<>();
      each(
          zip,
          "xl/_rels/workbook.xml.rels",
          "Relationship",
          link ->
              parts.put(
                  link.getAttributeValue(null, "Id"), link.getAttributeValue(null, "Target")));
      String part = parts.getOrDefault(sheetId, "");
      each(
          zip,
          part.startsWith("/") ? part.substring(1) : "xl/" + part,
          "mergeCell",
          merge -> {
            CellRangeAddress range = CellRangeAddress.valueOf(merge.getAttributeValue(null, "ref"));
            ranges
                .computeIfAbsent(range.getFirstColumn(), column -> new TreeMap<>())
                .put(range.getFirstRow() + 1, range.getLastRow() + 1);
          });
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static void each(
      ZipFile zip, String part, String element, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals(element)) {
          action.accept(xml);
        }
      }
    }
  }

  /** Whether the cell in this row is merged with the one in the top row. Rows count from 1. */
  boolean joins(int column, int top, int row) {
    return ranges.containsKey(column) && ranges.get(column).getOrDefault(top, top) >= row;
  }
}
