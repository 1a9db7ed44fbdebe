<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modecomb</groupId>
    <artifactId>modecomb-rules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>modecomb-spatial-100-40-40</artifactId>
  <description>The 100-40-40 rule.</description>

  <dependencies>
    <!-- Hosts that name only this artifact rely on getting 100-30-30 with it. -->
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-spatial-100-30-30</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
