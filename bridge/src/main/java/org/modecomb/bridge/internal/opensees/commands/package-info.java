/** Sends commands to an OpenSees interpreter, and reads its replies. */
package org.modecomb.bridge.internal.opensees.commands;
