package org.modecomb.bridge.internal.eigen;

import org.modecomb.spi.InputException;

/** Some motion of the structure takes no force, or a negative one, as far as round-off can tell. */
public final class SingularStiffnessException extends InputException {
  private static final long serialVersionUID = 1;

  private final int dof;

  public SingularStiffnessException(int dof, String dofName) {
    super(
        "the stiffness matrix is singular or not positive definite at "
            + dofName
            + ": the model is a mechanism, lacks supports, or has stiffnesses too far apart to add up. Leave fixed DOFs out of the matrices");
    this.dof = dof;
  }

  /** Returns a DOF that takes part in the motion. */
  public int dof() {
    return dof;
  }
}
