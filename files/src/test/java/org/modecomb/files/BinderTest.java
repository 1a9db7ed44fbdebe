package org.modecomb.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;

class BinderTest {
  record Ratio(double value) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Ratio read(Node node) {
      if (node.text().equals("all")) {
        throw new InputException("too much");
      }
      return new Ratio(node.text().equals("half") ? 0.5 : node.number());
    }
  }

  record Floor(double mass, Double kX, Ratio share) {
    Floor {
      if (mass <= 0) {
        throw new InputException("mass must be positive");
      }
    }
  }

  record Output(Path outFolder, boolean quiet) {}

  record House(
      @Required String name,
      List<Floor> floors,
      List<Axis> axes,
      Map<Axis, Double> loads,
      @Inline Output output) {}

  private static House bind(String yaml) {
    return Binder.bind(Node.yaml(Path.of("site", "a.yaml").toString(), yaml), House.class);
  }

  @Test
  void bindsNestedRecordsAndKeepsTextAsTyped() {
    assertThat(
            bind(
                """
                name: 010
                floors: [{mass: 2, K_X: "3", share: half}, {mass: 1}]
                axes: X,z
                loads: {y: 4}
                out folder: results
                quiet: yes
                """))
        .isEqualTo(
            new House(
                "010",
                List.of(new Floor(2, 3.0, new Ratio(0.5)), new Floor(1, null, null)),
                List.of(Axis.X, Axis.Z),
                Map.of(Axis.Y, 4.0),
                new Output(Path.of("site", "results"), true)));
  }

  @Test
  void absentKeysAreEmpty() {
    assertThat(bind("name: a\nfloors:"))
        .isEqualTo(new House("a", List.of(), List.of(), Map.of(), new Output(null, false)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      floors: [{mas: 1}]              | line 2: unknown key 'mas'. Did you mean 'mass'?
      floors: [{k-x: 1}]              | line 2, floors[1]: 'mass' is missing
      floors: [{mass: 1}, {mass: -1}] | line 2, floors[2]: mass must be positive
      floors: [{mass: 1, share: all}] | line 2, floors[1].share: too much
      floors: [{mass: 1, share: x}]   | line 2, floors[1].share: expected a finite number
      loads: {w: 1}                   | line 2, loads.w: unknown value 'w'
      quit: true                      | line 2: unknown key 'quit'. Did you mean 'quiet'?
      """)
  void aRefusalNamesItsPlaceOnce(String line, String message) {
    assertThatThrownBy(() -> bind("name: a\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(Path.of("site", "a.yaml") + ", " + message);
  }

  @Test
  void aProgramsValueIsNamedAsItsOption() {
    Node values =
        Node.mapOf(
            Map.of(
                "name", Node.option("name", "a"),
                "floors", Node.option("floors", List.of(Map.of("mass", "heavy")))));
    assertThatThrownBy(() -> Binder.bind(values, House.class))
        .hasMessageStartingWith("--floors.mass: expected a finite number");
  }
}
