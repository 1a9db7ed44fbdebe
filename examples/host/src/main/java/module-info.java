/** The report brings the engine with it. The bridge and the rules are found as services. */
module com.example.host {
  requires org.modecomb.report;
}
