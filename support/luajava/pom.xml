<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.livery</groupId>
    <artifactId>livery</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>luajava</artifactId>
  <name>Livery module of luajava</name>
  <description>Lua 5.4 for Linux and its luajava binding, as a named module, which jlink accepts.</description>

  <licenses>
    <license>
      <name>MIT</name>
      <url>https://opensource.org/license/mit</url>
    </license>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>party.iroiro.luajava</groupId>
                  <artifactId>luajava</artifactId>
                  <version>${luajava.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>party.iroiro.luajava</groupId>
                  <artifactId>lua54</artifactId>
                  <version>${luajava.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>party.iroiro.luajava</groupId>
                  <artifactId>lua54-platform</artifactId>
                  <version>${luajava.version}</version>
                  <classifier>natives-desktop</classifier>
                </artifactItem>
              </artifactItems>
              <excludes>META-INF/MANIFEST.MF,**/GlobalLibraryLoader.class,*.dll,*.dylib,liblua54.so,liblua54arm.so</excludes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The incremental mode would delete the unpacked classes as stale. -->
          <useIncrementalCompilation>false</useIncrementalCompilation>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
