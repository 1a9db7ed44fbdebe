<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modecomb</groupId>
    <artifactId>modecomb-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>modecomb-rules-all</artifactId>
  <packaging>pom</packaging>
  <description>Depends on every published rule.</description>

  <dependencies>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-modal-cqc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-spatial-srss</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
