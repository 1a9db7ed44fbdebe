package org.modecomb.bridge.internal.builtin;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Node;
import org.modecomb.files.Required;
import org.modecomb.spi.InputException;

/**
 * A storey and the rigid floor on top of it, as a model file gives them. A floor has up to three
 * <em>motions</em>, {@link #X}, {@link #Y} and {@link #TWIST}, and the storey has a spring for each
 * at its centre of stiffness.
 *
 * @param inertia the floor's polar mass moment of inertia, about its centre of mass
 * @param ex with {@code ey}, where the centre of stiffness lies from the centre of mass
 * @param cx with {@code cy}, where the floor's centre of mass lies in plan
 * @param lx with {@code ly}, the floor's plan dimensions, which are centred on its centre of mass
 */
record Storey(
    @Required Positive height,
    @Required NotNegative mass,
    @Required Stiffness kx,
    @Nullable Stiffness ky,
    @Nullable Stiffness ktheta,
    @Nullable NotNegative inertia,
    @Nullable Double ex,
    @Nullable Double ey,
    @Nullable Double cx,
    @Nullable Double cy,
    @Nullable Positive lx,
    @Nullable Positive ly) {
  static final int X = 0;
  static final int Y = 1;
  static final int TWIST = 2;

  Storey {
    if (ktheta == null && (inertia != null || ex != null || ey != null)) {
      throw new InputException(
          (inertia != null ? "'inertia'" : ex != null ? "'ex'" : "'ey'")
              + " has no effect without 'ktheta', the torsional stiffness: give that too");
    }
    if (ktheta == null && (cx != null || cy != null)) {
      throw new InputException(
          (cx != null ? "'cx'" : "'cy'")
              + " has no effect without 'ktheta', the torsional stiffness: give that too");
    }
    if (ky == null && cx != null && cx != 0) {
      throw new InputException("'cx' couples torsion to y, so it needs 'ky'");
    }
    if ((lx == null) != (ly == null)) {
      throw new InputException("'lx' and 'ly' go together: give both plan dimensions");
    }
    if (ktheta != null && inertia == null) {
      throw new InputException("'inertia' is missing");
    }
    if (ky == null && ex != null && ex != 0) {
      throw new InputException("'ex' couples torsion to y, so it needs 'ky'");
    }
  }

  /** Returns the floor's mass along x or y, or its inertia in twist. */
  double massIn(int motion) {
    NotNegative given = motion == TWIST ? inertia : mass;
    return given == null ? 0 : given.value();
  }

  /** Returns a spring's stiffness, or 0 for a motion that the model lacks. */
  double stiffnessIn(int motion) {
    Stiffness given = motion == X ? kx : motion == Y ? ky : ktheta;
    return given == null ? 0 : given.value();
  }

  /** Returns the coordinate of the centre of mass along x or y. */
  double centre(int axis) {
    return Objects.requireNonNullElse(axis == X ? cx : cy, 0.0);
  }

  /** Returns the plan dimension along x or y, or 0 if it is not given. */
  double plan(int axis) {
    Positive given = axis == X ? lx : ly;
    return given == null ? 0 : given.value();
  }

  /**
   * Returns one motion of another floor's centre of mass, when the floors move as one rigid body
   * and this one makes a unit motion. Only a twist moves the other centre differently.
   */
  double carry(int own, Storey other, int its) {
    if (own != TWIST || its == TWIST) {
      return own == its ? 1 : 0;
    }
    return its == X ? centre(Y) - other.centre(Y) : other.centre(X) - centre(X);
  }

  /** Returns a spring's stretch for a unit drift at the centre of mass. */
  double stretch(int spring, int drift) {
    return spring == drift ? 1 : drift == TWIST ? lever(spring) : 0;
  }

  /** Returns a drift at the centre of mass for a unit stretch: the inverse of {@link #stretch}. */
  double drift(int drift, int spring) {
    return spring == drift ? 1 : spring == TWIST ? -lever(drift) : 0;
  }

  /** Returns how far a unit twist moves the centre of stiffness along x or y. */
  private double lever(int motion) {
    return motion == X ? -Objects.requireNonNullElse(ey, 0.0) : Objects.requireNonNullElse(ex, 0.0);
  }

  record Positive(double value) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Positive read(Node node) {
      return new Positive(positive(node, ""));
    }
  }

  record Stiffness(double value) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Stiffness read(Node node) {
      return new Stiffness(positive(node, ": without it the stiffness matrix is singular"));
    }
  }

  record NotNegative(double value) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static NotNegative read(Node node) {
      if (node.number() < 0) {
        throw node.error("must not be negative, but is " + node.text());
      }
      return new NotNegative(node.number());
    }
  }

  private static double positive(Node node, String reason) {
    if (node.number() <= 0) {
      throw node.error("must be positive, but is " + node.text() + reason);
    }
    return node.number();
  }
}
