<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>solitary</groupId>
    <artifactId>solitary-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>solitary-benchmarks</artifactId>
  <description>Benchmarks of transforms, iterations and whole solves.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-methods</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-equations</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-acceleration</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-operators-vector</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
