package org.modecomb.bridge.internal.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;

/**
 * Gives random access to the members of a zip file, which the JDK's reader cannot: it does not say
 * where a member lies. Offsets are those of PKWARE's APPNOTE, sections 4.3 and 4.5.3.
 */
final class ZipReader {
  private static final int LOCAL_HEADER = 0x04034b50;
  private static final int DIRECTORY_HEADER = 0x02014b50;
  private static final int END = 0x06054b50;
  private static final int END_64 = 0x06064b50;
  private static final int LOCATOR_64 = 0x07064b50;
  private static final int END_BYTES = 22;
  private static final int LOCATOR_BYTES = 20;
  private static final long SEE_ZIP64 = 0xffffffffL;
  private static final int LARGEST_DIRECTORY = 1 << 20;
  private static final int BEST_DEFLATION = 1032;

  private record ZipMember(
      int flags, int method, int crc, long size, long storedSize, long header) {}

  private final FileChannel file;
  private final Path path;
  private final ArchiveFiles files;
  private final Map<String, ZipMember> members = new LinkedHashMap<>();
  private long declaredMembers;

  /** Reads the directory. Scratch space is asked for only to unpack a large member. */
  ZipReader(Path path, FileChannel file, ArchiveFiles files) throws IOException {
    this.file = file;
    this.path = path;
    this.files = files;
    ByteBuffer directory = directory();
    try {
      for (int at = 0; at < directory.limit(); ) {
        at = readMember(directory, at);
      }
      if (members.size() != declaredMembers) {
        throw damaged("its directory is incomplete");
      }
    } catch (IndexOutOfBoundsException e) {
      throw new InputException(damage("its directory is incomplete"), e);
    }
  }

  Set<String> names() {
    return members.keySet();
  }

  /** Returns a member's bytes, once they have matched their checksum. */
  ArchiveBytes read(String name) throws IOException {
    ZipMember member = Objects.requireNonNull(members.get(name));
    if ((member.flags() & 1) != 0
        || (member.method() != ZipEntry.STORED && member.method() != ZipEntry.DEFLATED)) {
      throw new InputException(
          name
              + " is encrypted or packed in a way that NumPy does not use: write it with numpy.savez");
    }
    ByteBuffer header = ArchiveBytes.read(file, member.header(), 30);
    long start = member.header() + 30 + header.getChar(26) + header.getChar(28);
    boolean stored = member.method() == ZipEntry.STORED;
    if (header.getInt(0) != LOCAL_HEADER
        || member.storedSize() < 0
        || member.storedSize() > file.size() - start
        || member.size() < 0
        || (stored
            ? member.size() != member.storedSize()
            : member.size() / BEST_DEFLATION > member.storedSize())) {
      throw damaged(name + " is not where, or as long as, the directory says");
    }
    ArchiveBytes bytes =
        stored ? files.part(path, file, start, member.size()) : inflate(name, start, member.size());
    if (bytes.length() != member.size() || bytes.crc() != member.crc()) {
      throw damaged(name + " does not match its checksum");
    }
    return bytes;
  }

  static InputException damaged(String symptom) {
    return new InputException(damage(symptom));
  }

  private static String damage(String symptom) {
    return "the archive is cut short or damaged: " + symptom + ". Write or copy it again";
  }

  private ByteBuffer directory() throws IOException {
    int tailBytes = (int) Math.min(file.size(), LOCATOR_BYTES + END_BYTES + 0xffff);
    ByteBuffer tail = ArchiveBytes.read(file, file.size() - tailBytes, tailBytes);
    int end = tailBytes - END_BYTES;
    while (end >= 0 && tail.getInt(end) != END) {
      end--;
    }
    if (end < 0) {
      throw file.size() >= 4 && ArchiveBytes.read(file, 0, 4).getInt() == LOCAL_HEADER
          ? damaged("the directory at its end is missing")
          : new InputException(
              (file.size() == 0 ? "the file is empty" : "this is not a NumPy .npz archive")
                  + ": write one with numpy.savez or modecomb modes --save");
    }
    declaredMembers = tail.getChar(end + 10);
    long size = Integer.toUnsignedLong(tail.getInt(end + 12));
    long offset = Integer.toUnsignedLong(tail.getInt(end + 16));
    if (end >= LOCATOR_BYTES && tail.getInt(end - LOCATOR_BYTES) == LOCATOR_64) {
      ByteBuffer end64 = ArchiveBytes.read(file, tail.getLong(end - LOCATOR_BYTES + 8), 56);
      size = end64.getInt(0) == END_64 ? end64.getLong(40) : -1;
      offset = end64.getLong(48);
      declaredMembers = end64.getLong(32);
    }
    if (size < 0 || size > LARGEST_DIRECTORY) {
      throw damaged("its directory has an impossible size");
    }
    return ArchiveBytes.read(file, offset, (int) size);
  }

  /** Reads one entry of the directory, and returns where the next begins. */
  private int readMember(ByteBuffer directory, int at) throws IOException {
    if (directory.getInt(at) != DIRECTORY_HEADER) {
      throw damaged("its directory is unreadable");
    }
    byte[] nameBytes = new byte[directory.getChar(at + 28)];
    directory.get(at + 46, nameBytes);
    String name = new String(nameBytes, StandardCharsets.UTF_8);
    int extra = at + 46 + nameBytes.length;
    int extraEnd = extra + directory.getChar(at + 30);
    while (extra < extraEnd && directory.getChar(extra) != 1) {
      extra += 4 + directory.getChar(extra + 2);
    }
    // The size, stored size and offset, in the order of the zip64 field that holds the large ones.
    int[] places = {24, 20, 42};
    long[] values = new long[places.length];
    int wide = extra + 4;
    for (int i = 0; i < places.length; i++) {
      values[i] = Integer.toUnsignedLong(directory.getInt(at + places[i]));
      if (values[i] == SEE_ZIP64 && extra < extraEnd) {
        values[i] = directory.getLong(wide);
        wide += Long.BYTES;
      }
    }
    ZipMember member =
        new ZipMember(
            directory.getChar(at + 8),
            directory.getChar(at + 10),
            directory.getInt(at + 16),
            values[0],
            values[1],
            values[2]);
    // No checksum covers a name, and a damaged one would silently drop an optional array.
    if (!Arrays.equals(
        ArchiveBytes.read(file, member.header() + 30, nameBytes.length).array(), nameBytes)) {
      throw damaged("its directory does not match its content");
    }
    if (members.put(name, member) != null) {
      throw new InputException("the archive holds " + name + " twice");
    }
    return extraEnd + directory.getChar(at + 32);
  }

  private ArchiveBytes inflate(String name, long start, long size) throws IOException {
    Inflater inflater = new Inflater(true);
    try {
      InputStream in =
          new InflaterInputStream(Channels.newInputStream(file.position(start)), inflater, 1 << 16);
      return size <= ArchiveBytes.LARGEST_ON_HEAP
          ? ArchiveBytes.of(in.readNBytes((int) size))
          : spill(name, in, size);
    } catch (ZipException | EOFException e) {
      throw new InputException(damage(name + " cannot be unpacked"), e);
    } finally {
      inflater.end();
    }
  }

  private ArchiveBytes spill(String name, InputStream in, long size) throws IOException {
    Path folder = files.scratchFolder();
    if (size > Files.getFileStore(folder).getUsableSpace()) {
      throw new FailureException(
          "unpacking "
              + name
              + " needs "
              + (size >> 20)
              + " MB in "
              + folder.getParent()
              + ", which has less. Name another place with -Djava.io.tmpdir, or use numpy.savez, which needs no unpacking");
    }
    try (FileChannel copy =
        FileChannel.open(
            folder.resolve(name),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE)) {
      OutputStream out = Channels.newOutputStream(copy);
      byte[] buffer = new byte[ArchiveBytes.LONGEST_RUN];
      long left = size;
      for (int n;
          (n = in.readNBytes(buffer, 0, (int) Math.min(buffer.length, left))) > 0;
          left -= n) {
        CancelledException.check();
        out.write(buffer, 0, n);
      }
      return files.part(folder.resolve(name), copy, 0, size - left);
    }
  }
}
