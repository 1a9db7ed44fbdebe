package org.modecomb.simd;

import java.util.Optional;

/** Finds the JDK's incubating vector module, on which the fast loops depend. */
public final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Returns whether classes that use the vector module may be loaded. */
  public static boolean available() {
    return Found.AVAILABLE;
  }

  private static final class Found {
    static final boolean AVAILABLE = find();
  }

  private static boolean find() {
    if ("false".equals(System.getProperty("modecomb.vector"))) {
      return false;
    }
    Optional<Module> module = ModuleLayer.boot().findModule(NAME).or(VectorModule::load);
    module.ifPresent(VectorModule.class.getModule()::addReads);
    return module.isPresent();
  }

  /**
   * Loads the module late, where the command's manifest allows it. Asking for it at start-up makes
   * the JVM print a warning that cannot be turned off.
   */
  private static Optional<Module> load() {
    try {
      return Optional.of(
          (Module)
              Class.forName("jdk.internal.module.Modules")
                  .getMethod("loadModule", String.class)
                  .invoke(null, NAME));
    } catch (ReflectiveOperationException | RuntimeException notAllowed) {
      return Optional.empty();
    }
  }
}
