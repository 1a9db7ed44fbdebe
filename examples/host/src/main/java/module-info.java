/** A host needs the engine. The bridge and the rules are found as services. */
module com.example.host {
  requires org.modecomb.engine;
}
