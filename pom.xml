<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.livery</groupId>
  <artifactId>livery</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>Livery</name>
  <description>Makes Java desktop programs belong on the user's desktop.</description>
  <licenses>
    <license>
      <name>MIT</name>
      <url>https://opensource.org/license/mit</url>
    </license>
  </licenses>

  <modules>
    <module>bom</module>

    <!-- Support -->
    <module>support/base</module>
    <module>support/dbus-client</module>
    <module>support/ec4j</module>
    <module>support/java-diff-utils</module>
    <module>support/luaj</module>
    <module>support/luajava</module>
    <module>support/rsyntaxtextarea</module>
    <module>support/shell-contract</module>
    <module>support/test-desktop</module>
    <module>support/theme-generator</module>
    <module>support/tomlj</module>

    <!-- Model -->
    <module>theme-core</module>
    <module>icons</module>

    <!-- Readers -->
    <module>theme-readers-linux</module>
    <module>theme-readers-macos</module>
    <module>theme-readers-windows</module>

    <!-- Connectors -->
    <module>theme-fx</module>
    <module>support/gtk</module>
    <module>theme-gtk</module>
    <module>theme-swing</module>
    <module>agent</module>

    <!-- Starters -->
    <module>starters/starter-core</module>
    <module>starters/starter-fx</module>
    <module>starters/starter-gtk</module>
    <module>starters/starter-swing</module>

    <!-- Workbench -->
    <module>shell-core</module>
    <module>shell-editor</module>
    <module>shell-fx</module>
    <module>shell-gtk</module>

    <!-- Bar -->
    <module>bar-core</module>
    <module>bar-gtk</module>

    <!-- Galleries -->
    <module>gallery/gallery-core</module>
    <module>gallery/gallery-fx</module>
    <module>gallery/gallery-gtk</module>
    <module>gallery/gallery-swing</module>

    <!-- Command, examples and checks of the whole -->
    <module>cli</module>
    <module>examples/custom-icons</module>
    <module>examples/data-explorer</module>
    <module>examples/hello-fx</module>
    <module>examples/hello-gtk</module>
    <module>examples/hello-swing</module>
    <module>examples/notes</module>
    <module>examples/plugin</module>
    <module>support/connector-contract</module>
    <module>support/architecture</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>21</maven.compiler.release>
    <!-- A module that is not published sets this. -->
    <maven.deploy.skip>false</maven.deploy.skip>
    <!-- The jars of the first read of the desktop turn this off, since inflating their classes takes about 5 ms. -->
    <livery.jar.compress>true</livery.jar.compress>
    <!-- Extra JVM options for a module's tests. -->
    <argLine/>

    <archunit.version>1.5.1</archunit.version>
    <asm.version>9.10.1</asm.version>
    <assertj.version>3.27.7</assertj.version>
    <errorprone.version>2.42.0</errorprone.version>
    <flatlaf.version>3.8</flatlaf.version>
    <jackson.version>2.22.4</jackson.version>
    <jackson-jr.version>2.22.1</jackson-jr.version>
    <simple-png.version>0.3.0</simple-png.version>
    <ec4j.version>1.2.0</ec4j.version>
    <java-diff-utils.version>4.18</java-diff-utils.version>
    <javafx.version>26.0.2</javafx.version>
    <javafx.oldest.version>21.0.8</javafx.oldest.version>
    <javagi.version>0.14.0</javagi.version>
    <jfreechart.version>1.5.6</jfreechart.version>
    <jmh.version>1.37</jmh.version>
    <jna.version>5.19.1</jna.version>
    <jspecify.version>1.0.1</jspecify.version>
    <jsvg.version>2.2.0</jsvg.version>
    <junit.version>6.1.3</junit.version>
    <juniversalchardet.version>2.5.2</juniversalchardet.version>
    <surefire.timeout>600</surefire.timeout>
    <luaj.version>3.0.1</luaj.version>
    <luajava.version>4.1.0</luajava.version>
    <nullaway.version>0.14.4</nullaway.version>
    <picocli.version>4.7.7</picocli.version>
    <rsyntaxtextarea.version>4.0.1</rsyntaxtextarea.version>
    <tomlj.version>2.2.0</tomlj.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>${jspecify.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>${assertj.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <compilerArgs>
              <!-- Concatenation through invokedynamic costs a program about 20 ms of start-up. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC @{argLine}</argLine>
            <!-- No test may reach the desktop of the person who runs it. -->
            <excludedEnvironmentVariables>DBUS_SESSION_BUS_ADDRESS,DISPLAY,WAYLAND_DISPLAY,XDG_RUNTIME_DIR,XDG_CURRENT_DESKTOP,GTK_THEME</excludedEnvironmentVariables>
            <systemPropertyVariables>
              <livery.root>${maven.multiModuleProjectDirectory}</livery.root>
              <livery.gtk>${maven.multiModuleProjectDirectory}/.livery/gtk</livery.gtk>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <archive>
              <compress>${livery.jar.compress}</compress>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <palantirJavaFormat>
                <version>2.103.0</version>
              </palantirJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.7.0</version>
        <inherited>false</inherited>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <requireJavaVersion>
                  <version>[25,)</version>
                  <message>Livery builds with JDK 25. Set JAVA_HOME to one, or use ./livery or scripts/test, which find it.</message>
                </requireJavaVersion>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The examples have no parent, so that they can be copied. They are formatted from here. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <inherited>false</inherited>
        <configuration>
          <java>
            <includes>
              <include>examples/*/src/**/*.java</include>
              <include>scripts/lib/WindowsBuild.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
      <!-- What is installed or deployed has no parent, properties, plugins or test dependencies. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.8.0</version>
        <configuration>
          <flattenMode>oss</flattenMode>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <flattenedPomFilename>flattened-pom.xml</flattenedPomFilename>
        </configuration>
        <executions>
          <execution>
            <!-- After package, which is as far as the launcher builds. -->
            <phase>pre-integration-test</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Adds a source jar and a Javadoc jar to each published module, and signs its files unless -Dgpg.skip is given. -->
    <profile>
      <id>release</id>
      <properties>
        <gpg.skip>${maven.deploy.skip}</gpg.skip>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.4.0</version>
            <configuration>
              <skipSource>${maven.deploy.skip}</skipSource>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <skip>${maven.deploy.skip}</skip>
              <!-- The plugin would document qualified exports, and every package of a module that exports none. -->
              <excludePackageNames>
                *.internal:*.internal.*:party.*:org.fife.*:dev.livery.luajava:dev.livery.dbus:dev.livery.base:dev.livery.base.*:
                dev.livery.theme.linux:dev.livery.theme.linux.*:dev.livery.theme.macos:dev.livery.theme.macos.*:
                dev.livery.shell.fx:dev.livery.shell.fx.*:dev.livery.shell.gtk:dev.livery.shell.gtk.*:
                dev.livery.bar.gtk:dev.livery.bar.gtk.*:dev.livery.gtk:dev.livery.gtk.*:
                dev.livery.agent:dev.livery.agent.*
              </excludePackageNames>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
              <notimestamp>true</notimestamp>
              <locale>en</locale>
              <bottom>Livery ${project.version}</bottom>
              <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <executions>
              <execution>
                <goals>
                  <goal>sign</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- With -Djvm, runs the classes of the last build on another Java. -->
    <profile>
      <id>compiled</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <skipMain>true</skipMain>
              <skip>true</skip>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Apart, so that an ordinary build does not fetch the peers. -->
    <profile>
      <id>benchmarks</id>
      <modules>
        <module>benchmarks</module>
      </modules>
    </profile>
    <!-- The formatter, the linter and the nullness checker. -Dquick leaves them out. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <errorprone.options>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-(test-)?sources/.*</errorprone.options>
        <nullaway.options>-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.livery -XepOpt:NullAway:JSpecifyMode=true</nullaway.options>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <failOnWarning>true</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>-Xlint:all,-module,-processing,-exports,-serial,-try,-restricted,-classfile,-requires-automatic</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>-XDaddTypeAnnotationsToSymbol=true</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${errorprone.version}</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>${nullaway.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.options} ${nullaway.options}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.options} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
