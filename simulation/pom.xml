<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stefan</groupId>
    <artifactId>stefan</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>simulation</artifactId>
  <description>Wiring, the loop, the delay line, events and metrics</description>

  <dependencies>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>core-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>input</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>integrators</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>solver-fdm</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>solver-spectral</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>controllers</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
