package org.modecomb.report.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modecomb.report.Sheet;

/** Writes a whole report as one JSON object, with a row to a line. */
public final class JsonWriter {
  private static final String VERSION_KEY = "modecomb";
  private static final String FILES_KEY = "files";
  private static final List<String> OTHER_KEYS =
      List.of(
          VERSION_KEY,
          FILES_KEY,
          "title",
          "command",
          "arguments",
          "fingerprint",
          "inputs",
          "warnings",
          "assumptions",
          "facts");

  private final JsonGenerator json;

  private JsonWriter(JsonGenerator json) {
    this.json = json;
  }

  /** Refuses sheets whose names would repeat a key. */
  public static void checkNames(List<Sheet> sheets) {
    Set<String> keys = new HashSet<>(OTHER_KEYS);
    for (Sheet sheet : sheets) {
      if (!keys.add(sheet.name())) {
        throw new IllegalArgumentException("the report has a '" + sheet.name() + "' already");
      }
    }
  }

  /** Writes the results, with the names of the files written beside them. */
  public static void write(
      Provenance provenance,
      List<String> files,
      Map<String, String> facts,
      List<Sheet> sheets,
      OutputStream out)
      throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      JsonWriter writer = new JsonWriter(json);
      json.writeStartObject();
      json.writeStringField(VERSION_KEY, provenance.version());
      writer.texts(FILES_KEY, files);
      writer.provenance(provenance);
      json.writeObjectFieldStart("facts");
      for (Map.Entry<String, String> fact : facts.entrySet()) {
        json.writeStringField(fact.getKey(), fact.getValue());
      }
      json.writeEndObject();
      for (Sheet sheet : sheets) {
        json.writeArrayFieldStart(sheet.name());
        sheet.forEachRow(row -> writer.row(sheet.columns(), row));
        json.writeEndArray();
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Returns the files that an earlier run wrote beside this one; none if it is not such a file. */
  static List<String> filesListedIn(Path earlier) {
    List<String> files = new ArrayList<>();
    try (InputStream in = Files.newInputStream(earlier);
        JsonParser json = new JsonFactory().createParser(in)) {
      if (json.nextToken() == JsonToken.START_OBJECT
          && VERSION_KEY.equals(json.nextFieldName())
          && json.nextTextValue() != null
          && FILES_KEY.equals(json.nextFieldName())
          && json.nextToken() == JsonToken.START_ARRAY) {
        while (json.nextToken() == JsonToken.VALUE_STRING) {
          files.add(json.getText());
        }
      }
      return files;
    } catch (IOException absentOrForeign) {
      return List.of();
    }
  }

  private void provenance(Provenance provenance) throws IOException {
    json.writeStringField("title", provenance.title());
    json.writeStringField("command", provenance.command());
    texts("arguments", provenance.arguments());
    json.writeStringField("fingerprint", provenance.fingerprint().orElse(null));
    json.writeArrayFieldStart("inputs");
    provenance
        .hashes()
        .forEach((file, hash) -> row(List.of("path", "sha256"), Sheet.row(file.toString(), hash)));
    json.writeEndArray();
    texts("warnings", provenance.notes().warnings());
    texts("assumptions", provenance.notes().assumptions());
  }

  private void texts(String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private void row(List<String> columns, @Nullable Object[] row) {
    try {
      json.writeRaw('\n');
      json.writeStartObject();
      for (int c = 0; c < row.length; c++) {
        json.writeFieldName(columns.get(c));
        if (Cells.isEmpty(row[c])) {
          json.writeNull();
        } else if (row[c] instanceof Double number) {
          json.writeNumber(number + 0.0);
        } else if (row[c] instanceof Number whole) {
          json.writeNumber(whole.longValue());
        } else {
          json.writeString(String.valueOf(row[c]));
        }
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
