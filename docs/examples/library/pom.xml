<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>example-waves</artifactId>
  <version>1.0</version>
  <description>An application that uses Solitary as a library.</description>

  <properties>
    <solitary.version>1.1.0</solitary.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-methods</artifactId>
      <version>${solitary.version}</version>
    </dependency>
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-operators</artifactId>
      <version>${solitary.version}</version>
    </dependency>
    <!-- Found as services: the formula language, and the accelerators that the default method draws on. -->
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-equations</artifactId>
      <version>${solitary.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-acceleration</artifactId>
      <version>${solitary.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
