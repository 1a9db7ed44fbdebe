<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modecomb</groupId>
    <artifactId>modecomb-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>modecomb-spi</artifactId>
  <description>The interfaces that rules and modal sources implement. No dependencies.</description>
</project>
