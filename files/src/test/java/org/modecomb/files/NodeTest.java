package org.modecomb.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modecomb.spi.InputException;

class NodeTest {
  @Test
  void jsonAndYamlGiveTheSameTree() {
    Node json =
        Node.json(
            "m",
            "{\"Length_Unit\": \"m\", // a comment\n \"k\": [1e3, \"2\",], \"on\": true, \"z\": null}");
    Node yaml = Node.yaml("m", "---\nlength-unit: m\nk: &k [1e3, '2']\non: yes\nz:\n");
    for (Node node : List.of(json, yaml)) {
      node.allowOnly("length-unit", "k", "on", "z");
      assertThat(node.get("length-unit").text()).isEqualTo("m");
      assertThat(node.get("k").numbers()).containsExactly(1000, 2);
      assertThat(node.get("on").bool()).isTrue();
      assertThat(node.find("z")).isEmpty();
    }
  }

  @Test
  void pastedNoBreakSpacesDivideAsSpacesDo() {
    Node node = Node.yaml("j", "a:_1\nb:\n__-_2".replace('_', (char) 0xA0));
    assertThat(node.get("a").number()).isEqualTo(1);
    assertThat(node.get("b").numbers()).containsExactly(2);
  }

  @Test
  void yamlScalarsStayAsTyped() {
    Node node = Node.yaml("j", "a: [no, 010, 1:11, 1.10]\nb: &x {c: 1}\nd: *x");
    assertThat(node.get("a").items())
        .extracting(Node::text)
        .containsExactly("no", "010", "1:11", "1.10");
    assertThat(node.get("a").items().get(1).integer()).isEqualTo(10);
    assertThatThrownBy(() -> node.get("a").items().get(2).number())
        .hasMessageStartingWith("j, line 1, a[3]: expected a finite number");
    assertThat(node.get("d").get("c").number()).isEqualTo(1);
  }

  static Stream<String[]> yamlRefusals() {
    return Stream.of(
        new String[] {"# nothing", "is empty"},
        new String[] {"a: 1\na: 2", "line 2: the key 'a' is given twice"},
        new String[] {"a: 1\nA: 2", "line 2, A: this key is given twice"},
        new String[] {"a: 1\nmas: 2", "line 2: unknown key 'mas'. Did you mean 'mass'?"},
        new String[] {"mass: 1", "'a' is missing"},
        new String[] {"a: 0,05", "decimal point"},
        new String[] {"a: .nan", "finite number"},
        new String[] {"a:\n\t- 1", "line 2: not valid YAML: it holds a tab"},
        new String[] {"a: */ux", "in quotes"},
        new String[] {"a: \"C:\\models\"", "backslash"},
        new String[] {"a: !!java.io.File x", "tags are not read"},
        new String[] {"a: &x [*x]", "contains it"},
        new String[] {"mass: &x {b: 1}\na: {<<: *x}", "merge key"},
        new String[] {"? [a]\n: 1", "a key must be plain text"},
        new String[] {"a: 1\n---\na: 2", "second document"},
        new String[] {"a: " + "[".repeat(100), "nesting"});
  }

  @ParameterizedTest
  @MethodSource
  void yamlRefusals(String text, String message) {
    assertThatThrownBy(() -> Node.yaml("j", text).allowOnly("a", "mass").get("a").number())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  static Stream<String[]> jsonRefusals() {
    return Stream.of(
        new String[] {"{\"a\": 1,\n\"a\": 2}", "line 2: the key 'a' is given twice"},
        new String[] {"{\"a\":\nNaN}", "a: expected a finite number, but found 'NaN'"},
        new String[] {"{\"a\": [1,\n2", "line 2: not valid JSON"},
        new String[] {"{\"a\": \"C:\\models\"}", "backslash"},
        new String[] {"{} {}", "second document"},
        new String[] {"[".repeat(100_000), "nesting"});
  }

  @ParameterizedTest
  @MethodSource
  void jsonRefusals(String text, String message) {
    assertThatThrownBy(() -> Node.json("j", text).get("a").number())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("REDACTED");
  }
}
