<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modecomb</groupId>
    <artifactId>modecomb-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>modecomb-tests</artifactId>
  <description>Tests that cross modules: the command line, papers, real solvers and dropped-in JARs.</description>

  <dependencies>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-dist</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- As poms, so that the examples are built first but stay off the class path. -->
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>custom-rule</artifactId>
      <version>1.0</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>host</artifactId>
      <version>1.0</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.20.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <test.jvmArgs>--add-modules jdk.incubator.vector</test.jvmArgs>
    <!-- These tests mostly wait for one solver process each, so every core takes some classes. -->
    <forkCount>1C</forkCount>
    <maven.install.skip>true</maven.install.skip>
  </properties>
</project>
