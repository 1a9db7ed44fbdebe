package org.modecomb.bridge.internal.opensees.building;

import java.util.BitSet;

/**
 * What bounds a storey.
 *
 * @param above the nodes that it carries: those of its upper floor, and all else above its lower
 *     one
 */
record StoreyBounds(FloorNodes lower, FloorNodes upper, BitSet above) {}
