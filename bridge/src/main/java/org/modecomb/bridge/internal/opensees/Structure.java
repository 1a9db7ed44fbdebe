package org.modecomb.bridge.internal.opensees;

/** What has been read of a model once it is at rest in its base state. */
record Structure(
    Commands ops,
    Nodes nodes,
    Elements elements,
    MassMatrix mass,
    BaseState state,
    Amplitudes amplitudes,
    Checks checks,
    Probe probe) {}
