package org.modecomb.engine.internal.analysis;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Rules;
import org.modecomb.spi.Notes;

/** Lets the project's other modules see what lies behind the public types, which hosts must not. */
public abstract class EngineAccess {
  private static volatile @Nullable EngineAccess instance;

  /** Called once, by {@link Analysis.Builder}, which can reach the private fields. */
  public static void install(EngineAccess access) {
    instance = access;
  }

  /** Returns the access, which is installed as soon as any builder has been made. */
  public static EngineAccess get() {
    return Objects.requireNonNull(instance);
  }

  /** Returns a copy of what a builder holds. It need not have a spectrum. */
  public abstract Settings settings(Analysis.Builder builder);

  public abstract Rules rules(Analysis.Builder builder);

  public abstract Notes notes(Analysis.Builder builder);
}
