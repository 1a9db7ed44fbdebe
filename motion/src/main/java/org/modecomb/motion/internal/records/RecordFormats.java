package org.modecomb.motion.internal.records;

import java.util.List;
import java.util.stream.Collectors;
import org.modecomb.files.Table;
import org.modecomb.motion.internal.Plugins;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;
import org.modecomb.spi.RecordFormat;

/** Chooses the format of a record file from its content, and reads its channels. */
public final class RecordFormats {
  private final List<RecordFormat> formats;

  /** A file's channels, with the title of their format. */
  record Contents(String format, List<RecordChannel> channels) {}

  public RecordFormats(List<RecordFormat> formats) {
    this.formats = List.copyOf(formats);
  }

  /** Returns whether the file has a header that only records have. */
  public boolean recognise(FileContent file) {
    return !claiming(file).isEmpty() || UnreadFormats.nameOf(file).isPresent();
  }

  Contents read(RecordSpec spec, Notes notes) {

    String id = spec.choice("format", formats.stream().map(f -> f.info().id()).toList(), "");
    if (id.isEmpty() && Table.isWorkbook(spec.file())) {
      return PlainRecord.ofWorkbook(spec, notes);
    }
    FileContent file = new FileContent(Table.fileOf(spec.file()), notes);
    List<RecordFormat> found =
        id.isEmpty()
            ? claiming(file)
            : formats.stream().filter(format -> format.info().id().equals(id)).toList();
    if (found.size() > 1) {
      throw new InputException(
          file.name()
              + " fits several formats. Choose one by adding "
              + found.stream()
                  .map(format -> ":format=" + format.info().id())
                  .collect(Collectors.joining(" or ")));
    }
    if (found.isEmpty()) {
      return PlainRecord.ofText(spec, file, notes);
    }
    if (spec.values().containsKey("skip")) {
      throw new InputException(
          file.name()
              + " is in the format "
              + found.get(0).info().title()
              + ", whose header is read: leave out skip=");
    }
    return read(found.get(0), file, notes);
  }

  /** A plugin's format goes before a built-in one, since it was added to read such files. */
  private List<RecordFormat> claiming(FileContent file) {
    List<RecordFormat> all =
        formats.stream()
            .filter(format -> Plugins.call(format, () -> format.recognises(file)))
            .toList();
    List<RecordFormat> added =
        all.stream()
            .filter(format -> !format.getClass().getPackage().equals(getClass().getPackage()))
            .toList();
    return added.isEmpty() ? all : added;
  }

  private static Contents read(RecordFormat format, FileContent file, Notes notes) {
    List<RecordChannel> channels =
        Plugins.call(format, () -> List.copyOf(format.read(file, notes)));
    if (channels.isEmpty()) {
      throw new InputException(
          file.name() + " holds no acceleration, as read in the format " + format.info().title());
    }
    return new Contents(format.info().title(), channels);
  }
}
