package org.modecomb.tests.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modecomb.bridge.Archive;
import org.modecomb.engine.Models;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.ResponseKind;
import org.modecomb.tests.Needs;

/** Archives to and from real NumPy. */
class NumpyArchiveTest {
  private static final String SAMPLE =
      """
      import numpy as np
      a = dict(version=1, gravity=9.81, omega=[30, 10, 20], participation=np.arange(9).reshape(3, 3),
               responses=np.arange(3 * 400000).reshape(3, -1) % 251, damping=[0.25, 0.125, 0.0])
      """;

  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  private void python(String script) {
    Programs.run(folder, Needs.python(), "-c", script);
  }

  private ModelRequest request(String file) {
    return ModelRequest.of(folder.resolve(file), notes);
  }

  @Test
  void readsEveryWayThatNumpyWrites() {
    python(
        SAMPLE
            + """
        for i, kind in enumerate(['<f8', '>f8', '<f4', '>f4', '<i8', '>i4', '<i2', '|u1']):
            for order in 'CF':
                b = {**a, **{k: np.array(a[k], dtype=kind, order=order) for k in ('omega', 'participation', 'responses')}}
                (np.savez_compressed if i % 4 == (order == 'F') else np.savez)(f'{i}{order}.npz', **b)
        """);
    for (int i = 0; i < 16; i++) {
      try (ModalModel model =
          Models.open(request(i / 2 + (i % 2 == 0 ? "C" : "F") + ".npz").withModes(2))) {
        assertThat(model.modes().omega(1)).isEqualTo(20);
        assertThat(model.modes().damping(0)).hasValue(0.125);
        assertThat(model.modes().participation(1, Axis.Y)).isEqualTo(7);
        assertThat(model.name(399_999)).isEqualTo("r400000");
        int count = model.responseCount() - 5;
        double[] block = new double[2 * count];
        model.readModal(5, count, block);
        assertThat(
                Arrays.mismatch(
                    block,
                    IntStream.range(0, 2 * count)
                        .mapToDouble(at -> ((at / count + 1) * 400_000 + 5 + at % count) % 251)
                        .toArray()))
            .isEqualTo(-1);
      }
    }
    assertThat(notes.assumptions()).anyMatch(note -> note.contains("in order of frequency"));
  }

  @Test
  void readsTextOfEveryKindAndRefusesObjects() {
    python(
        SAMPLE
            + """
        a['responses'] = np.ones((3, 2))
        names = ['a', '\\u03c3 \\U0001d465']
        np.savez('big.npz', **a, names=np.array(names, dtype='>U9'), kinds=['Force', 'absolute acceleration'])
        np.savez('bytes.npz', **a, names=[n.encode() for n in names], kinds=[b'force', b'acceleration'])
        np.savez('objects.npz', **a, names=np.array(names, dtype=object))
        """);
    for (String file : List.of("big.npz", "bytes.npz")) {
      try (ModalModel model = Models.open(request(file))) {
        assertThat(List.of(model.name(0), model.name(1))).containsExactly("a", "σ 𝑥");
        assertThat(model.kind(1)).isEqualTo(ResponseKind.ACCELERATION);
      }
    }
    assertThatThrownBy(() -> Models.open(request("objects.npz")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'names'", "dtype=str");
  }

  @Test
  void readsZip64Records() {
    python(
        SAMPLE
            + """
        import zipfile
        zipfile.ZIP64_LIMIT = 1
        np.savez('wide.npz', **a)
        """);
    try (ModalModel model = Models.open(request("wide.npz"))) {
      double[] values = new double[3];
      model.readModal(1, 1, values);
      assertThat(values).containsExactly(400_001 % 251, 800_001 % 251, 1);
    }
  }

  @Test
  void numpyReadsWhatIsSaved() {
    try (ModalModel model =
        Models.open(
            ModelRequest.of(Needs.root().resolve("examples/models/eccentric.json"), notes))) {
      Archive.save(model, folder.resolve("saved.npz"));
    }
    python(
        """
        import numpy as np
        a = np.load('saved.npz')
        assert a['version'] == 1 and a['gravity'] == 9.80665 and a['vertical'] == 'z'
        assert a['responses'].shape == (15, len(a['names'])) and list(a['mass']) == [1800, 1800, 0]
        base = list(a['names']).index('base/fx')
        assert a['kinds'][base] == 'force' and list(a['static'][:, base]) == [1800, 0, 0]
        assert np.allclose((a['participation'].T / a['omega'] ** 2) @ a['responses'], a['static'], atol=1e-7)
        """);
  }
}
