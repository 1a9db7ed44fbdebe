/** The families of responses that an OpenSees model gives, each formed from a load case. */
package org.modecomb.bridge.internal.opensees.responses;
