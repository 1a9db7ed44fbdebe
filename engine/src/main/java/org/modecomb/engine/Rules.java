package org.modecomb.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.modecomb.engine.internal.rules.Discovery;
import org.modecomb.engine.internal.rules.Finding;
import org.modecomb.engine.internal.rules.Origins;
import org.modecomb.engine.internal.rules.RuleFolder;
import org.modecomb.engine.internal.rules.RuleJar;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Rule;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialRule;

/**
 * The modal and spatial rules that an analysis may use. Immutable and thread-safe.
 *
 * <p>Two rules of one kind with one id are an {@link InputException} that names both JARs. A JAR or
 * a provider that fails to load is listed in {@link #problems()}, and the other rules still work.
 */
public final class Rules {
  private final List<Entry<CombinationRule>> modal;
  private final List<Entry<SpatialRule>> spatial;
  private final List<String> problems;
  private final Set<String> jars;
  private final ClassLoader libraries;

  /** A rule, and where it came from. */
  public static final class Entry<T extends Rule> {
    private final Finding<T> finding;

    private Entry(Finding<T> finding) {
      this.finding = finding;
    }

    public T rule() {
      return finding.rule();
    }

    public RuleInfo info() {
      return finding.info();
    }

    /** Returns the path of the JAR, or of the folder of classes, that holds the rule. */
    public String origin() {
      return finding.origin();
    }
  }

  private Rules(
      List<Entry<CombinationRule>> modal,
      List<Entry<SpatialRule>> spatial,
      List<String> problems,
      Set<String> jars,
      ClassLoader libraries) {
    this.modal = modal;
    this.spatial = spatial;
    this.problems = List.copyOf(problems);
    this.jars = Set.copyOf(jars);
    this.libraries = libraries;
  }

  /** Finds the rules on the class path or module path that holds the engine. */
  public static Rules load() {
    return load(Rules.class.getClassLoader());
  }

  /** Finds the rules that a class loader sees. */
  public static Rules load(ClassLoader loader) {
    List<String> problems = new ArrayList<>();
    Discovery<CombinationRule> modal = new Discovery<>(CombinationRule.class, problems);
    Discovery<SpatialRule> spatial = new Discovery<>(SpatialRule.class, problems);
    modal.search(loader);
    spatial.search(loader);
    Set<String> jars = new HashSet<>();
    modal.findings().forEach(finding -> jars.add(finding.origin()));
    spatial.findings().forEach(finding -> jars.add(finding.origin()));
    return new Rules(
        merged("modal", List.of(), modal.findings()),
        merged("spatial", List.of(), spatial.findings()),
        problems,
        jars,
        loader);
  }

  /**
   * Returns these rules and those of the JARs in a folder. A JAR with no rule serves the others as
   * a library, and a file that is already loaded is passed over. The JARs stay open while the rules
   * are in use, so load them once.
   *
   * @throws InputException if the folder cannot be listed, or an id is taken
   */
  public Rules plusFolder(Path folder) {
    List<String> allProblems = new ArrayList<>(problems);
    Set<String> allJars = new HashSet<>(jars);
    RuleFolder opened = RuleFolder.open(folder, libraries, allJars, allProblems);
    Discovery<CombinationRule> moreModal = new Discovery<>(CombinationRule.class, allProblems);
    Discovery<SpatialRule> moreSpatial = new Discovery<>(SpatialRule.class, allProblems);
    for (RuleJar jar : opened.jars()) {
      moreModal.search(jar);
      moreSpatial.search(jar);
    }
    return new Rules(
        merged("modal", modal, moreModal.findings()),
        merged("spatial", spatial, moreSpatial.findings()),
        allProblems,
        allJars,
        opened.libraries());
  }

  /**
   * Returns these rules and a host's own {@link CombinationRule} or {@link SpatialRule}.
   *
   * @throws InputException if its id is taken
   * @throws IllegalArgumentException if it is of neither kind
   */
  public Rules plus(Rule rule) {
    if (!(rule instanceof CombinationRule || rule instanceof SpatialRule)) {
      throw new IllegalArgumentException(
          rule.getClass().getName() + " is neither a CombinationRule nor a SpatialRule");
    }
    return new Rules(
        rule instanceof CombinationRule own ? merged("modal", modal, found(own)) : modal,
        rule instanceof SpatialRule own ? merged("spatial", spatial, found(own)) : spatial,
        problems,
        jars,
        libraries);
  }

  /** Returns the modal rules in order of id. */
  public List<Entry<CombinationRule>> modal() {
    return modal;
  }

  /**
   * Returns the modal rule with this id, in any case.
   *
   * @throws InputException if there is none
   */
  public Entry<CombinationRule> modal(String id) {
    return find(modal, id).orElseThrow(() -> unknown("modal", id, modal, "spatial", spatial));
  }

  /** Returns the spatial rules in order of id. */
  public List<Entry<SpatialRule>> spatial() {
    return spatial;
  }

  /**
   * Returns the spatial rule with this id, in any case.
   *
   * @throws InputException if there is none
   */
  public Entry<SpatialRule> spatial(String id) {
    return find(spatial, id).orElseThrow(() -> unknown("spatial", id, spatial, "modal", modal));
  }

  /** Returns a message, which names the JAR, for each JAR or provider that did not load. */
  public List<String> problems() {
    return problems;
  }

  private static <T extends Rule> List<Finding<T>> found(T rule) {
    return List.of(new Finding<>(rule, rule.info(), Origins.of(rule.getClass())));
  }

  private static <T extends Rule> List<Entry<T>> merged(
      String kind, List<Entry<T>> known, List<Finding<T>> more) {
    Map<String, Entry<T>> byId = new TreeMap<>();
    for (Entry<T> entry : known) {
      byId.put(entry.info().id(), entry);
    }
    for (Finding<T> finding : more) {
      Entry<T> other = byId.put(finding.info().id(), new Entry<>(finding));
      if (other != null) {
        throw new InputException(
            "duplicate %s rule '%s': it is in both %s and %s. Remove one, or change its id"
                .formatted(kind, finding.info().id(), other.origin(), finding.origin()));
      }
    }
    return List.copyOf(byId.values());
  }

  private static <T extends Rule> Optional<Entry<T>> find(List<Entry<T>> entries, String id) {
    return entries.stream().filter(e -> e.info().id().equalsIgnoreCase(id.strip())).findFirst();
  }

  private <T extends Rule, U extends Rule> InputException unknown(
      String kind, String id, List<Entry<T>> entries, String otherKind, List<Entry<U>> others) {
    List<String> ids = entries.stream().map(entry -> entry.info().id()).toList();
    StringJoiner message = new StringJoiner("\n");
    if (ids.isEmpty()) {
      message.add(
          "unknown %s rule '%s': no %s rule is installed. Add its JAR to the class path or to a folder of rules"
              .formatted(kind, id, kind));
    } else if (find(others, id).isPresent()) {
      message.add(
          "'%s' is a %s rule, not a %s one. The %s rules are %s"
              .formatted(id, otherKind, kind, kind, String.join(", ", ids)));
    } else {
      message.add(InputException.unknown(kind + " rule", id, ids).getMessage());
    }
    problems.forEach(problem -> message.add("It may be one that did not load: " + problem));
    return new InputException(message.toString());
  }
}
