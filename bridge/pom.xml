<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stefan</groupId>
    <artifactId>stefan</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>bridge</artifactId>
  <description>The engine as a child process of the Python package</description>

  <properties>
    <!-- Not a library. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stefan</groupId>
      <artifactId>results</artifactId>
      <!-- Only the analysis needs these, and the package does not offer it. -->
      <exclusions>
        <exclusion><groupId>org.nd4j</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.bytedeco</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.slf4j</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The tests hold the package against the command line, which the wheel need not build. -->
    <profile>
      <id>tested</id>
      <activation>
        <property><name>!wheel.engine</name></property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.stefan</groupId>
          <artifactId>cli</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <!-- Puts the class path into the folder wheel.engine, for python/backend. -->
    <profile>
      <id>wheel</id>
      <activation>
        <property><name>wheel.engine</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${wheel.engine}/lib</outputDirectory>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>libraries</id>
                <phase>package</phase>
                <goals><goal>copy-dependencies</goal></goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <excludeGroupIds>org.webjars.npm</excludeGroupIds>
                  <outputDirectory>${wheel.engine}/lib</outputDirectory>
                </configuration>
              </execution>
              <!-- ECharts' jar has 9 MB, of which a report uses one file. -->
              <execution>
                <id>charts</id>
                <phase>package</phase>
                <goals><goal>unpack-dependencies</goal></goals>
                <configuration>
                  <includeGroupIds>org.webjars.npm</includeGroupIds>
                  <includes>**/dist/echarts.min.js,**/LICENSE*,**/NOTICE*</includes>
                  <markersDirectory>${wheel.engine}/../markers</markersDirectory>
                  <outputDirectory>${wheel.engine}/assets</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
