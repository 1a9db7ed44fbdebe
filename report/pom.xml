<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modecomb</groupId>
    <artifactId>modecomb-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>modecomb-report</artifactId>
  <description>Results as tables, CSV, JSON and a report to sign.</description>

  <dependencies>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-design</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-assessment</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-floor</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
