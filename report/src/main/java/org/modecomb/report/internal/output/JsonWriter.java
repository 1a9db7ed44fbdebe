package org.modecomb.report.internal.output;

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
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a whole document as one JSON object, with a row to a line. */
public final class JsonWriter {
  private static final String VERSION_KEY = "modecomb";
  private static final String FILES_KEY = "files";

  private final JsonGenerator json;

  private JsonWriter(JsonGenerator json) {
    this.json = json;
  }

  /** Writes the document, with the names of the files written beside it. */
  public static void write(
      Document document, Provenance provenance, List<String> files, OutputStream out)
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
      for (Map.Entry<String, String> fact : document.facts().entrySet()) {
        json.writeStringField(fact.getKey(), fact.getValue());
      }
      json.writeEndObject();
      for (Sheet sheet : document.sheets()) {
        json.writeArrayFieldStart(sheet.name());
        sheet.rows().forEach(row -> writer.row(sheet.columns(), row));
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
    json.writeStringField("command", provenance.command());
    texts("arguments", provenance.arguments());
    json.writeArrayFieldStart("inputs");
    for (Provenance.Input input : provenance.inputs()) {
      row(List.of("path", "sha256"), Sheet.row(input.path().toString(), input.sha256()));
    }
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
        if (Sheet.isEmpty(row[c])) {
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
