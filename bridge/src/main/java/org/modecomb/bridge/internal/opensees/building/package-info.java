/** What a building's design needs of an OpenSees model: storeys, stations and gravity patterns. */
package org.modecomb.bridge.internal.opensees.building;
