<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modecomb</groupId>
    <artifactId>modecomb-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>modecomb-rules</artifactId>
  <packaging>pom</packaging>
  <description>One module and one JAR for each published rule.</description>

  <properties>
    <!-- These tests are over before the optimising compiler could pay. -->
    <test.jvmArgs>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</test.jvmArgs>
    <!-- Each module starts a JVM for a moment of tests, so let it start quickly. -->
    <test.jvmArgs>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</test.jvmArgs>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modecomb</groupId>
      <artifactId>modecomb-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <modules>
    <module>modal/abs</module>
    <module>modal/cqc</module>
    <module>modal/gupta-cordero</module>
    <module>modal/kumari-gupta</module>
    <module>modal/nrc-double-sum</module>
    <module>modal/nrc-grouping</module>
    <module>modal/nrc-ten-percent</module>
    <module>modal/nrl</module>
    <module>modal/random-vibration</module>
    <module>modal/rg192-a</module>
    <module>modal/rg192-b</module>
    <module>modal/rosenblueth</module>
    <module>modal/sadhu-gupta</module>
    <module>modal/srss</module>
    <module>spatial/100-30-30</module>
    <module>spatial/100-40-40</module>
    <module>spatial/abs</module>
    <module>spatial/cqc3</module>
    <module>spatial/gcqc3</module>
    <module>spatial/nrl</module>
    <module>spatial/pozos-estrada</module>
    <module>spatial/srss</module>
    <module>support/envelope</module>
    <module>support/groups</module>
    <module>support/ism</module>
    <module>all</module>
  </modules>
</project>
