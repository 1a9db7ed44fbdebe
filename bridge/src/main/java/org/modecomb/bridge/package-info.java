/**
 * Saving a modal model as an {@link org.modecomb.bridge.Archive}, and building an {@link
 * org.modecomb.bridge.OpenSees} model from Java.
 *
 * <p>This module also provides the modal sources: the built-in solver, OpenSees, CalculiX, solver
 * libraries and archives. They need no call from here, since the engine finds them as services.
 */
package org.modecomb.bridge;
