<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.cl450</groupId>
    <artifactId>cl450-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cl450-chip</artifactId>
  <name>cl450 chip</name>
  <description>The C-Cube CL450 at its pins, and the board around it</description>

  <properties>
    <source.failOnWarning>false</source.failOnWarning>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.cl450</groupId>
      <artifactId>cl450-mpeg</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- Not in module-info, where it would put a warning into every user's build. -->
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=io.github.cl450.chip=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.github.cl450</groupId>
          <artifactId>cl450-mpeg</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <!-- All that the module does not export to everyone. -->
              <excludePackageNames>*.debug:*.host:*.l64111:*.memory:*.micro:*.video</excludePackageNames>
              <additionalOptions>
                <option>--add-modules=jdk.incubator.vector</option>
                <option>--add-reads=io.github.cl450.chip=jdk.incubator.vector</option>
              </additionalOptions>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Mutation testing. chip/mutate turns it on, and names the classes. -->
    <profile>
      <id>mutate</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetTests>io.github.cl450.chip.*Test</targetTests>
              <!-- Each survivor and each hang costs a run of the tests, so only the quick ones run. -->
              <excludedTestClasses>*.board.*,*.cd32.*,*.video.*,*.Any*,*.Cd32SessionTest,*.EmbeddingTest</excludedTestClasses>
              <excludedGroups>slow</excludedGroups>
              <classpathDependencyExcludes>net.jqwik:jqwik-engine</classpathDependencyExcludes>
              <parseSurefireConfig>false</parseSurefireConfig>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs>
                <arg>-Dcl450.root=${project.basedir}/..</arg>
                <arg>-Dcl450.kernels=plain</arg>
                <arg>-Xmx1g</arg>
                <arg>-Xmn32m</arg>
                <arg>-XX:+UseSerialGC</arg>
                <!-- Each mutant throws compiled code away, so the second compiler never pays. -->
                <arg>-XX:TieredStopAtLevel=1</arg>
              </jvmArgs>
              <threads>1</threads>
              <timeoutConstant>1000</timeoutConstant>
              <outputFormats>HTML,XML</outputFormats>
              <mutationThreshold>85</mutationThreshold>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
