package org.modecomb.bridge.internal.opensees.commands;

import java.nio.ByteBuffer;

/** Carries a request to the stub inside an OpenSees interpreter, and brings back its reply. */
public interface Transport {
  ByteBuffer exchange(byte[] request);
}
