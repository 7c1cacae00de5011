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

  <artifactId>theme-core</artifactId>
  <name>Livery theme core</name>
  <description>The theme model: presets, TOML files, merging, resolving, the system theme and the SPIs.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <livery.jar.compress>false</livery.jar.compress>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.livery</groupId>
      <artifactId>base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.livery</groupId>
      <artifactId>tomlj</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.livery</groupId>
      <artifactId>test-desktop</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-model</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.livery.theme.generator.Generator</mainClass>
              <includeProjectDependencies>false</includeProjectDependencies>
              <includePluginDependencies>true</includePluginDependencies>
              <arguments>
                <argument>${project.basedir}/src/main/model</argument>
                <argument>${project.build.directory}/generated-sources/model</argument>
                <argument>${project.basedir}/../docs/theme-keys.md</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/model</sourceRoot>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>dev.livery</groupId>
            <artifactId>theme-generator</artifactId>
            <version>${project.version}</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
