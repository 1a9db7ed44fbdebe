package org.modecomb.bridge.internal.opensees.domain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Every DOF as a sum of independent ones, each of them either free or a support: u = T q. */
public final class Kinematics {
  private static final double ROUND_OFF = 1e-10;

  private final BitSet fixed;
  private final int size;
  private final Map<Integer, Map<Integer, Double>> dependent = new TreeMap<>();

  public Kinematics(Nodes nodes, Restraints restraints) {
    fixed = restraints.fixed();
    size = nodes.dofCount();
    for (Tie tie : restraints.ties()) {
      for (int i = 0; i < tie.dofs().length; i++) {
        eliminate(tie.equation(i, nodes), tie.dofs()[i]);
      }
    }
    dependent.replaceAll((dof, terms) -> resolve(terms));
  }

  /** Solves an equation for one DOF. One that holds only supports says nothing new. */
  private void eliminate(Map<Integer, Double> equation, int preferred) {
    Map<Integer, Double> terms = resolve(equation);
    terms.keySet().stream()
        .filter(dof -> !fixed.get(dof))
        .min(Comparator.comparing(dof -> dof != preferred))
        .ifPresent(
            pivot -> {
              double factor = -1 / Objects.requireNonNull(terms.remove(pivot));
              terms.replaceAll((dof, coefficient) -> factor * coefficient);
              dependent.put(pivot, terms);
            });
  }

  private Map<Integer, Double> resolve(Map<Integer, Double> terms) {
    Map<Integer, Double> resolved = new TreeMap<>();
    terms.forEach(
        (dof, outer) -> {
          Map<Integer, Double> inner = dependent.get(dof);
          (inner == null ? Map.of(dof, 1.0) : resolve(inner))
              .forEach((other, factor) -> resolved.merge(other, outer * factor, Double::sum));
        });
    resolved.values().removeIf(coefficient -> Math.abs(coefficient) < ROUND_OFF);
    return resolved;
  }

  /** Returns the free independent DOFs that move a DOF, with their coefficients. */
  public Map<Integer, Double> movers(int dof) {
    Map<Integer, Double> terms = new TreeMap<>(dependent.getOrDefault(dof, Map.of(dof, 1.0)));
    terms.keySet().removeIf(fixed::get);
    return terms;
  }

  /** Returns whether a DOF can move relative to the ground. */
  public boolean moves(int dof) {
    return dependent.containsKey(dof) ? !movers(dof).isEmpty() : !fixed.get(dof);
  }

  /** Returns a load without its forces on the DOFs that cannot move. */
  public double[] onMovingDofs(double[] load) {
    double[] moving = load.clone();
    fixed.stream().forEach(dof -> moving[dof] = 0);
    dependent.keySet().forEach(dof -> moving[dof] = moves(dof) ? load[dof] : 0);
    return moving;
  }

  public int freeCount() {
    return size - fixed.cardinality() - dependent.size();
  }

  public boolean isSupport(int dof) {
    return fixed.get(dof);
  }

  /** Returns T q, for q given at the places of the independent DOFs. */
  public double[] spread(double[] independent) {
    double[] all = Arrays.copyOf(independent, size);
    dependent.forEach(
        (dof, terms) -> {
          all[dof] = 0;
          terms.forEach((other, factor) -> all[dof] += factor * independent[other]);
        });
    return all;
  }

  /** Returns Tᵀ f: forces carried through the ties. OpenSees's own reactions leave those out. */
  public double[] gather(double[] forces) {
    double[] gathered = forces.clone();
    dependent.forEach(
        (dof, terms) -> {
          terms.forEach((other, factor) -> gathered[other] += factor * forces[dof]);
          gathered[dof] = 0;
        });
    return gathered;
  }

  /** Returns the reactions of the supports, and zero elsewhere, from OpenSees's nodal ones. */
  public double[] reactions(double[] nodal) {
    double[] gathered = gather(nodal);
    double[] reactions = new double[size];
    fixed.stream().forEach(dof -> reactions[dof] = gathered[dof]);
    return reactions;
  }
}
