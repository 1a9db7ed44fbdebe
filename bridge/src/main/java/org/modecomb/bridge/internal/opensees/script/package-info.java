/**
 * Follows a user's script as it runs, stops it in the state that is to be analysed, and reads from
 * what it did all that the OpenSees model itself cannot tell.
 */
package org.modecomb.bridge.internal.opensees.script;
