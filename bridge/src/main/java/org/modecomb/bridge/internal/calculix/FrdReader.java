package org.modecomb.bridge.internal.calculix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modecomb.files.Limits;
import org.modecomb.spi.InputException;

/** Reads the blocks of a results file. */
final class FrdReader {
  private static final int HEAP_PER_NODE = 200;

  private final Path file;
  private final ResultLines lines;
  private final Map<Integer, double[]> extraNodes;
  private final boolean staticToo;
  private final Mesh mesh = new Mesh();
  private final List<ResultFrame> frames = new ArrayList<>();
  private int step;
  private int mode;
  private boolean unstable;

  FrdReader(Path file, ResultLines lines, Map<Integer, double[]> extraNodes, boolean staticToo) {
    this.file = file;
    this.lines = lines;
    this.extraNodes = extraNodes;
    this.staticToo = staticToo;
  }

  FrdResults read() {
    String first = lines.next();
    if (first == null || !first.startsWith("    1C")) {
      throw new InputException(file + " is not a CalculiX results file: those start with 1C");
    }
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.startsWith(" 9999")) {
        return new FrdResults(mesh, frames);
      }
      readBlock(line);
    }
    if (!staticToo) {
      throw cutShort();
    }
    return new FrdResults(mesh, frames);
  }

  private void readBlock(String line) {
    if (line.startsWith("    1UMAT")) {
      mesh.materials.put(lines.whole(line, 9, 14), ResultLines.columns(line, 14, 72));
    } else if (line.startsWith("    2C")) {
      readNodes(idWidth(line));
    } else if (line.startsWith("    3C")) {
      readCells(idWidth(line));
    } else if (line.startsWith("    1PSTEP")) {
      step = lines.whole(line, 48, 60);
      mode = 0;
      unstable = false;
    } else if (line.startsWith("    1PMODE")) {
      mode = lines.whole(line, 24, 36);
    } else if (line.startsWith("    1PGK")) {
      unstable = lines.reals(line, 8, 1)[0] <= 0;
    } else if (line.startsWith("    1PHID") && lines.whole(line, 24, 36) >= 0) {
      throw lines.error(
          "these are the modes of a cyclic sector, whose participation is meaningless. Model the whole structure");
    } else if (line.startsWith("  100C")) {
      readResults(line);
    }
  }

  private int idWidth(String header) {
    return switch (ResultLines.columns(header, 73, 75)) {
      case "0", "" -> 5;
      case "1" -> 10;
      default ->
          throw lines.error(
              "the results are binary. Ask for them with *NODE FILE and *EL FILE, or give the .inp file as the model");
    };
  }

  private void readNodes(int width) {
    if (!frames.isEmpty()) {
      throw lines.error("the mesh changes between results");
    }
    for (String line = inBlock(); !isEnd(line); line = inBlock()) {
      mesh.put(lines.whole(line, 3, 3 + width), lines.reals(line, 3 + width, 3));
      Limits.checkMemory(file.toString(), (long) mesh.size() * HEAP_PER_NODE);
    }
    extraNodes.forEach(mesh::put);
  }

  private void readCells(int width) {
    for (String line = inBlock(); !isEnd(line); line = inBlock()) {
      int type = lines.whole(line, 3 + width, 8 + width);
      CellType shape =
          Arrays.stream(CellType.values())
              .filter(s -> s.frdType() == type)
              .findFirst()
              .orElseThrow(() -> lines.error("unknown element type " + type));
      int id = lines.whole(line, 3, 3 + width);
      int material = lines.whole(line, 13 + width, 18 + width);
      mesh.cells.add(new Mesh.Cell(id, shape, material, cellNodes(shape.nodes, width)));
      Limits.checkMemory(file.toString(), (long) mesh.cells.size() * HEAP_PER_NODE);
    }
  }

  private int[] cellNodes(int count, int width) {
    int[] nodes = new int[count];
    int read = 0;
    while (read < count) {
      String line = inBlock();
      if (!line.startsWith(" -2")) {
        throw lines.error("an element needs " + count + " nodes");
      }
      for (int at = 3; at < line.length() && read < count; at += width) {
        nodes[read++] = node(lines.whole(line, at, at + width));
      }
    }
    return nodes;
  }

  private void readResults(String header) {
    int width = idWidth(header);
    String name = ResultLines.columns(inBlock(), 5, 13);
    boolean modal = mode > 0 && header.contains("MODAL");
    if (modal && name.equals("PDISP")) {
      throw lines.error("these modes are complex. Only those of a *FREQUENCY step can be combined");
    }
    Optional<ResultFrame.FieldName> quantity =
        Arrays.stream(ResultFrame.FieldName.values())
            .filter(q -> q.name().equals(name))
            .findFirst();
    NodalField field =
        quantity.isPresent() && (modal || staticToo)
            ? frame(header, modal).field(quantity.get())
            : null;
    for (String line = inBlock(); !isEnd(line); line = inBlock()) {
      if (field != null && line.startsWith(" -1")) {
        double[] values = lines.reals(line, 3 + width, quantity.orElseThrow().width);
        if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > Float.MAX_VALUE)) {
          throw lines.error("a value is too large to be a result");
        }
        field.set(node(lines.whole(line, 3, 3 + width)), values);
      }
    }
  }

  private ResultFrame frame(String header, boolean modal) {
    int number = modal ? mode : 0;
    ResultFrame last = frames.isEmpty() ? null : frames.get(frames.size() - 1);
    if (last != null && last.step == step && last.mode == number) {
      return last;
    }
    Limits.check(file.toString(), "modes and steps", frames.size() + 1L, 4L * Limits.MODES);
    Limits.checkMemory(file.toString(), (frames.size() + 1L) * mesh.size() * 12 * Float.BYTES);
    double hertz =
        modal && !unstable ? lines.reals(ResultLines.columns(header, 12, 24), 0, 1)[0] : 0;
    ResultFrame frame = new ResultFrame(step, number, 2 * Math.PI * hertz, mesh.size());
    frames.add(frame);
    return frame;
  }

  private int node(int id) {
    int index = mesh.indexOf(id);
    if (index < 0) {
      throw lines.error("node " + id + " is not in the mesh");
    }
    return index;
  }

  private String inBlock() {
    String line = lines.next();
    if (line == null) {
      throw cutShort();
    }
    return line;
  }

  private InputException cutShort() {
    return new InputException(
        file + " is cut short: ccx did not finish, or the copy is incomplete");
  }

  private static boolean isEnd(String line) {
    return line.startsWith(" -3");
  }
}
