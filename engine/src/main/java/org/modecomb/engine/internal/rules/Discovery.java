package org.modecomb.engine.internal.rules;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.Spliterator;
import org.modecomb.engine.internal.rules.ServiceFiles.Declaration;
import org.modecomb.spi.Rule;
import org.modecomb.spi.RuleInfo;

/** Finds the rules of one kind. A provider that fails is reported, and the search goes on. */
public final class Discovery<T extends Rule> {
  /** ServiceLoader makes only a best effort to get past an error, so it may repeat one for ever. */
  private static final int MOST_ERRORS = 1000;

  private final Class<T> service;
  private final List<String> problems;
  private final List<Finding<T>> findings = new ArrayList<>();

  /** Starts a search that adds what goes wrong to {@code problems}. */
  public Discovery(Class<T> service, List<String> problems) {
    this.service = service;
    this.problems = problems;
  }

  /** Searches a host's class path and module path. A class in two JARs is found twice. */
  public List<Finding<T>> search(ClassLoader loader) {
    List<Throwable> errors = new ArrayList<>();
    Map<String, ServiceLoader.Provider<T>> providers = providers(loader, errors);
    Set<String> declared = new HashSet<>();
    int known = problems.size();
    for (Declaration declaration : ServiceFiles.read(loader, service, problems)) {
      declared.add(declaration.className());
      add(declaration, providers, loader);
    }
    boolean explained = problems.size() > known;
    for (ServiceLoader.Provider<T> provider : providers.values()) {
      String name = provider.type().getName();
      if (!declared.contains(name)) {
        add(new Declaration(name, Origins.of(provider.type())), providers, loader);
      }
    }
    if (!explained) {
      errors.stream().map(e -> "a rule did not load: " + e).distinct().forEach(problems::add);
    }
    return findings;
  }

  /** Searches the JARs of a folder. */
  public List<Finding<T>> search(List<RuleJar> jars) {
    jars.forEach(this::searchJar);
    return findings;
  }

  private void searchJar(RuleJar jar) {
    Set<Declaration> declarations = ServiceFiles.read(jar, service, problems);
    for (String name : jar.moduleProviders(service)) {
      declarations.add(new Declaration(name, jar.origin()));
    }
    if (!declarations.isEmpty()) {
      Map<String, ServiceLoader.Provider<T>> providers = providers(jar, new ArrayList<>());
      // ServiceLoader also offers the host's modules, which would shadow this JAR's own classes.
      providers.values().removeIf(provider -> provider.type().getModule().isNamed());
      declarations.forEach(declaration -> add(declaration, providers, jar));
    }
  }

  private Map<String, ServiceLoader.Provider<T>> providers(
      ClassLoader loader, List<Throwable> errors) {
    Map<String, ServiceLoader.Provider<T>> providers = new LinkedHashMap<>();
    Spliterator<ServiceLoader.Provider<T>> rest =
        ServiceLoader.load(service, loader).stream().spliterator();
    for (boolean more = true; more && errors.size() < MOST_ERRORS; ) {
      try {
        more = rest.tryAdvance(provider -> providers.put(provider.type().getName(), provider));
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        errors.add(e);
      }
    }
    return providers;
  }

  private void add(
      Declaration declared, Map<String, ServiceLoader.Provider<T>> providers, ClassLoader loader) {
    String name = declared.className();
    try {
      ServiceLoader.Provider<T> provider = providers.get(name);
      T rule = provider != null ? provider.get() : create(Class.forName(name, false, loader));
      RuleInfo info = Objects.requireNonNull(rule.info(), "info() returned null");
      findings.add(new Finding<>(rule, info, declared.origin()));
    } catch (Exception | Error e) {
      problems.add(declared.origin() + ": the rule " + name + " did not load: " + reason(e));
    }
  }

  /** Makes a provider that ServiceLoader passed over, or else fails with the true cause. */
  private T create(Class<?> type) throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      if (method.getName().equals("provider")
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())) {
        return service.cast(method.invoke(null));
      }
    }
    return type.asSubclass(service).getConstructor().newInstance();
  }

  private static String reason(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; depth < 20 && cause.getCause() != null; depth++) {
      cause = cause.getCause();
    }
    if (cause instanceof UnsupportedClassVersionError) {
      return "it was built for a newer Java than this one ("
          + Runtime.version().feature()
          + "). Run on a newer Java, or rebuild it with --release 17";
    }
    if (cause instanceof ClassNotFoundException) {
      return "the class " + cause.getMessage() + " is missing. Put the JAR that holds it beside it";
    }
    if (cause instanceof NoSuchMethodException || cause instanceof IllegalAccessException) {
      return "it must be a public class with a public constructor that takes no arguments";
    }
    return cause.toString();
  }
}
