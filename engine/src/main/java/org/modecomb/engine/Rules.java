package org.modecomb.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.modecomb.engine.internal.rules.Discovery;
import org.modecomb.engine.internal.rules.Finding;
import org.modecomb.engine.internal.rules.Origins;
import org.modecomb.engine.internal.rules.RuleFolder;
import org.modecomb.engine.internal.rules.ServiceType;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Rule;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialRule;
import org.modecomb.spi.SupportRule;

/**
 * The plugins that an analysis may use: modal, spatial and support rules, design spectra and record
 * formats. Immutable and thread-safe.
 *
 * <p>Two of one kind with one id are an {@link InputException} that names both JARs. A JAR or a
 * provider that fails to load is listed in {@link #problems()}, and the others still work.
 */
public final class Rules {
  private final Map<Class<?>, List<Finding<?>>> byService;
  private final List<String> problems;
  private final Set<String> jars;
  private final ClassLoader libraries;

  /** A rule, and where it came from. */
  public static final class Entry<T extends Rule> {
    private final Finding<T> finding;

    private Entry(Finding<T> finding) {
      this.finding = finding;
    }

    /** Returns the rule itself. */
    public T rule() {
      return finding.rule();
    }

    /** Returns its id, title, citation and parameters. */
    public RuleInfo info() {
      return finding.info();
    }

    /** Returns the path of the JAR, or of the folder of classes, that holds the rule. */
    public String origin() {
      return finding.origin();
    }
  }

  private Rules(
      Map<Class<?>, List<Finding<?>>> byService,
      List<String> problems,
      Set<String> jars,
      ClassLoader libraries) {
    this.byService = byService;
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
    Map<Class<?>, List<Finding<?>>> found =
        merged(Map.of(), type -> new Discovery<>(type, problems).search(loader));
    Set<String> jars =
        found.values().stream()
            .flatMap(List::stream)
            .map(Finding::origin)
            .collect(Collectors.toSet());
    return new Rules(found, problems, jars, loader);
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
    Map<Class<?>, List<Finding<?>>> found =
        merged(byService, type -> new Discovery<>(type, allProblems).search(opened.jars()));
    return new Rules(found, allProblems, allJars, opened.libraries());
  }

  /**
   * Returns these rules and a host's own rule, design spectrum or record format.
   *
   * @throws InputException if its id is taken
   * @throws IllegalArgumentException if it is of no kind that is a plugin
   */
  public Rules plus(Rule rule) {
    if (ServiceType.ALL.stream().noneMatch(service -> service.type().isInstance(rule))) {
      throw new IllegalArgumentException(
          rule.getClass().getName() + " implements none of " + ServiceType.names());
    }
    Finding<Rule> own = new Finding<>(rule, rule.info(), Origins.of(rule.getClass()));
    return new Rules(
        merged(byService, type -> type.isInstance(rule) ? List.of(own) : List.of()),
        problems,
        jars,
        libraries);
  }

  /**
   * Returns the plugins of one kind in order of id, such as {@code
   * providers(DesignSpectrum.class)}.
   *
   * @throws IllegalArgumentException if the interface is not a kind of plugin
   */
  public <T extends Rule> List<Entry<T>> providers(Class<T> service) {
    List<Finding<?>> found = byService.get(service);
    if (found == null) {
      throw new IllegalArgumentException(service.getName() + " is none of " + ServiceType.names());
    }
    return found.stream()
        .map(one -> new Entry<>(new Finding<>(service.cast(one.rule()), one.info(), one.origin())))
        .toList();
  }

  /** Returns the modal rules in order of id. */
  public List<Entry<CombinationRule>> modal() {
    return providers(CombinationRule.class);
  }

  /**
   * Returns the modal rule with this id, in any case.
   *
   * @throws InputException if there is none
   */
  public Entry<CombinationRule> modal(String id) {
    return find(modal(), id).orElseThrow(() -> unknown("modal", id, modal(), "spatial", spatial()));
  }

  /** Returns the spatial rules in order of id. */
  public List<Entry<SpatialRule>> spatial() {
    return providers(SpatialRule.class);
  }

  /**
   * Returns the spatial rule with this id, in any case.
   *
   * @throws InputException if there is none
   */
  public Entry<SpatialRule> spatial(String id) {
    return find(spatial(), id)
        .orElseThrow(() -> unknown("spatial", id, spatial(), "modal", modal()));
  }

  /** Returns the support rules in order of id. */
  public List<Entry<SupportRule>> support() {
    return providers(SupportRule.class);
  }

  /**
   * Returns the support rule with this id, in any case.
   *
   * @throws InputException if there is none
   */
  public Entry<SupportRule> support(String id) {
    return find(support(), id)
        .orElseThrow(() -> unknown("support", id, support(), "modal", modal()));
  }

  /** Returns a message, which names the JAR, for each JAR or provider that did not load. */
  public List<String> problems() {
    return problems;
  }

  /** Returns the known plugins of each kind with those that a search finds, in order of id. */
  private static Map<Class<?>, List<Finding<?>>> merged(
      Map<Class<?>, List<Finding<?>>> known,
      Function<Class<? extends Rule>, List<? extends Finding<?>>> search) {
    Map<Class<?>, List<Finding<?>>> all = new HashMap<>();
    for (ServiceType service : ServiceType.ALL) {
      Map<String, Finding<?>> byId = new TreeMap<>();
      known.getOrDefault(service.type(), List.of()).forEach(one -> byId.put(one.info().id(), one));
      for (Finding<?> finding : search.apply(service.type())) {
        Finding<?> other = byId.put(finding.info().id(), finding);
        if (other != null) {
          throw new InputException(
              "duplicate %s '%s': it is in both %s and %s. Remove one, or change its id"
                  .formatted(
                      service.noun(), finding.info().id(), other.origin(), finding.origin()));
        }
      }
      all.put(service.type(), List.copyOf(byId.values()));
    }
    return all;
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
