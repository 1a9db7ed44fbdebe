/** Solves an OpenSees model about its state under gravity, for modes and static load cases. */
package org.modecomb.bridge.internal.opensees.solution;
