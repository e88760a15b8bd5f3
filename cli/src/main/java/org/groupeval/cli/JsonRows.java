package org.groupeval.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.groupeval.InputException;
import org.groupeval.internal.csv.Damage;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines, or an array of objects. Nested values get dotted names, and a list's items go by
 * number from 0.
 */
final class JsonRows implements Rows {
  private static final int MOST_DEPTH = 50;
  private static final int MOST_ITEMS = 50;
  private static final int MOST_COLUMNS = 2000;

  /** The keys of so many records are the columns. */
  private static final int SAMPLE = 5000;

  private record Item(long line, Map<String, String> fields) {}

  private final String name;
  private final JsonParser parser;
  private final Deque<Item> ahead = new ArrayDeque<>();
  private final List<String> header;
  private long position;

  JsonRows(String name, Reader text) throws IOException {
    this.name = name;
    java.io.PushbackReader unmarked = new java.io.PushbackReader(text);
    int first = unmarked.read();
    if (first != '\ufeff') {
      unmarked.unread(first);
    }
    parser =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(MOST_DEPTH).build())
            .build()
            .createParser(unmarked);
    Set<String> keys = new LinkedHashSet<>();
    for (Item item; ahead.size() < SAMPLE && (item = read()) != null; ) {
      ahead.add(item);
      keys.addAll(item.fields().keySet());
      if (keys.size() > MOST_COLUMNS) {
        break;
      }
    }
    Optional<String> list =
        keys.stream()
            .filter(key -> key.matches("\\w+\\.1\\..+"))
            .map(key -> key.substring(0, key.indexOf('.')))
            .findFirst();
    if (ahead.size() == 1 && list.isPresent()) {
      throw new InputException(
          name
              + " is one object, with its records under "
              + Text.quote(list.get())
              + ". Save just those: in Python, pandas."
              + (keys.contains("columns.0") && list.get().equals("data")
                  ? "read_json(FILE, orient=\"split\", dtype=False)"
                  : "json_normalize(json.load(open(FILE))[\"" + list.get() + "\"])")
              + ".to_csv(\"predictions.csv\").");
    }
    if (ahead.size() < 2 || keys.isEmpty() || keys.size() > MOST_COLUMNS) {
      throw new InputException(
          name
              + (keys.size() > MOST_COLUMNS && ahead.size() > 1
                  ? " has over " + MOST_COLUMNS + " different keys"
                  : " is not a list of records")
              + ". It needs one object for each row, with the same keys, as pandas writes with"
              + " to_json(orient=\"records\").");
    }
    header = List.copyOf(keys);
  }

  private @Nullable Item read() {
    try {
      JsonToken token = parser.nextToken();
      while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
        token = parser.nextToken();
      }
      if (token == null) {
        return null;
      }
      Item item = new Item(parser.currentTokenLocation().getLineNr(), new LinkedHashMap<>());
      if (token != JsonToken.START_OBJECT) {
        throw error("a row must be an object in braces. Mend or remove it.");
      }
      flatten("", item.fields());
      return item;
    } catch (StreamConstraintsException e) {
      throw error(
          "the JSON is nested over "
              + MOST_DEPTH
              + " deep, or a value is far too long. Save just the fields that you need.");
    } catch (JsonProcessingException e) {
      throw error(
          "the JSON is cut off or damaged ("
              + Text.shorten(Text.printable(e.getOriginalMessage()), 60)
              + "). Mend or remove that record.");
    } catch (IOException e) {
      throw error(Damage.describe(e));
    }
  }

  private void flatten(String path, Map<String, String> fields) throws IOException {
    String prefix = path.isEmpty() ? "" : path + ".";
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          parser.nextToken();
          flatten(prefix + key, fields);
        }
      }
      case START_ARRAY -> {
        for (int item = 0; parser.nextToken() != JsonToken.END_ARRAY; item++) {
          if (item < MOST_ITEMS) {
            flatten(prefix + item, fields);
          } else {
            parser.skipChildren();
          }
        }
      }
      default -> {
        if (fields.put(
                path.intern(),
                parser.currentToken() == JsonToken.VALUE_NULL ? "" : Rows.brief(parser.getText()))
            != null) {
          throw error("the key " + Text.quote(path) + " comes twice in one record. Rename one.");
        }
      }
    }
  }

  private InputException error(String message) {
    return new InputException(
        name + ", line " + parser.currentLocation().getLineNr() + ": " + message);
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public @Nullable List<String> next() {
    Item item = ahead.isEmpty() ? read() : ahead.remove();
    if (item == null) {
      return null;
    }
    position = item.line();
    return header.stream().map(key -> item.fields().getOrDefault(key, "")).toList();
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
