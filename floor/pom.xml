<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modecomb</groupId>
    <artifactId>modecomb-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>modecomb-floor</artifactId>
  <description>Floor response spectra, from records or straight from a design spectrum.</description>

  <dependencies>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-assessment</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <test.jvmArgs>--add-modules jdk.incubator.vector</test.jvmArgs>
  </properties>
</project>
