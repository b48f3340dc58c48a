<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stefan</groupId>
    <artifactId>stefan</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sweep-spark</artifactId>
  <description>Sweeps on Apache Spark; built only under the profile spark</description>

  <dependencies>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>simulation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>solver-fdm</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>solver-spectral</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>controllers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/lib</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- lib/ is what executors are sent. -->
          <execution>
            <id>executor-class-path</id>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
          <!-- home/ stands in for an installed Spark, which has Guava but none of our parts. -->
          <execution>
            <id>spark-home</id>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.stefan,com.google.inject,org.hipparchus,org.snakeyaml</excludeGroupIds>
              <outputDirectory>${project.build.directory}/home/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- Executors in processes of their own need the jars, so the tests follow packaging. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <argLine>"@${project.basedir}/jvm.options"</argLine>
              <systemPropertyVariables>
                <log4j2.configurationFile>${project.basedir}/log4j2.properties</log4j2.configurationFile>
              </systemPropertyVariables>
              <environmentVariables>
                <SPARK_HOME>${project.build.directory}/home</SPARK_HOME>
                <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
                <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
              </environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
