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

  <artifactId>solitary-app</artifactId>
  <description>The solitary command.</description>

  <properties>
    <!-- The command exports nothing to document. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <modules.folder>${project.build.directory}/modules</modules.folder>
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
      <artifactId>solitary-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>solitary</groupId>
      <artifactId>solitary-sweep</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.9.1</version>
    </dependency>
  </dependencies>

  <build>
    <!-- Packaging fills target/modules with the command and all that it needs, each an explicit module. -->
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${modules.folder}</outputDirectory>
          <archive>
            <manifest>
              <mainClass>solitary.app.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>gather-modules</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${modules.folder}</outputDirectory>
              <includeScope>runtime</includeScope>
              <!-- These get a descriptor below. -->
              <excludeArtifactIds>JTransforms,JLargeArrays,commons-math3,jhdf,lz4-java</excludeArtifactIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
        <version>1.3.0.Final</version>
        <executions>
          <execution>
            <!-- Each keeps its automatic name, and exports the packages that are in use. -->
            <id>describe-plain-jars</id>
            <phase>package</phase>
            <goals>
              <goal>add-module-info</goal>
            </goals>
            <configuration>
              <outputDirectory>${modules.folder}</outputDirectory>
              <overwriteExistingFiles>true</overwriteExistingFiles>
              <jvmVersion>base</jvmVersion>
              <modules>
                <module>
                  <artifact>
                    <groupId>com.github.wendykierp</groupId>
                    <artifactId>JTransforms</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    module JTransforms {
                      requires commons.math3;
                      requires java.logging;
                      requires transitive JLargeArrays;
                      exports org.jtransforms.dct;
                      exports org.jtransforms.dst;
                      exports org.jtransforms.fft;
                      exports org.jtransforms.utils;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>org.visnow</groupId>
                    <artifactId>JLargeArrays</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    module JLargeArrays {
                      requires commons.math3;
                      requires jdk.unsupported;
                      exports org.visnow.jlargearrays;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>org.apache.commons</groupId>
                    <artifactId>commons-math3</artifactId>
                  </artifact>
                  <!-- All of it is exported, since plugins get this copy even if they bring their own. -->
                  <moduleInfo>
                    <name>commons.math3</name>
                    <requires>static java.desktop; *;</requires>
                    <exports>*;</exports>
                  </moduleInfo>
                </module>
                <module>
                  <artifact>
                    <groupId>io.jhdf</groupId>
                    <artifactId>jhdf</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    module io.jhdf {
                      requires com.ning.compress.lzf;
                      requires org.apache.commons.lang3;
                      requires org.lz4.java;
                      requires org.slf4j;
                      exports io.jhdf;
                      exports io.jhdf.api;
                      exports io.jhdf.api.dataset;
                      exports io.jhdf.btree;
                      exports io.jhdf.checksum;
                      exports io.jhdf.dataset;
                      exports io.jhdf.dataset.chunked;
                      exports io.jhdf.dataset.chunked.indexing;
                      exports io.jhdf.exceptions;
                      exports io.jhdf.filter;
                      exports io.jhdf.object.datatype;
                      exports io.jhdf.object.message;
                      exports io.jhdf.storage;
                      uses io.jhdf.filter.Filter;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>org.lz4</groupId>
                    <artifactId>lz4-java</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    module org.lz4.java {
                      requires jdk.unsupported;
                      exports net.jpountz.lz4;
                      exports net.jpountz.xxhash;
                    }
                  </moduleInfoSource>
                </module>
              </modules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
