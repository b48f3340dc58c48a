<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>soft-limit</artifactId>
  <version>1.0</version>
  <description>A plug-in for stefan, to copy. Its docs/plugins.md says how to build and use it.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <stefan.version>0.2.0</stefan.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>core-api</artifactId>
      <version>${stefan.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- The conformance suites, with the loop and the built-in parts. They need no ND4J. -->
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>validation</artifactId>
      <version>${stefan.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>org.nd4j</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.bytedeco</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Maven 3.8's own choices of these are too old for Java 17 and JUnit 5. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
