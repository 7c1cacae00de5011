<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.livery</groupId>
    <artifactId>livery</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>shell-editor</artifactId>
  <name>Livery workbench editor</name>
  <description>The workbench's text editor, with no toolkit: its tab, languages, find and search.</description>

  <dependencies>
    <dependency>
      <groupId>dev.livery</groupId>
      <artifactId>shell-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.livery</groupId>
      <artifactId>ec4j</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.livery</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.livery</groupId>
      <artifactId>rsyntaxtextarea</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.livery</groupId>
      <artifactId>test-desktop</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
