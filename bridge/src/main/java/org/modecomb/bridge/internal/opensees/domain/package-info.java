/** What an OpenSees model consists of: its nodes, elements, supports, constraints and mass. */
package org.modecomb.bridge.internal.opensees.domain;
