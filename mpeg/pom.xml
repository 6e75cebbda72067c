<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.cl450</groupId>
    <artifactId>cl450-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cl450-mpeg</artifactId>
  <name>cl450 mpeg</name>
  <description>MPEG-1 (ISO 11172) video, audio, system streams and Video CDs</description>

  <properties>
    <source.failOnWarning>false</source.failOnWarning>
  </properties>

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
                <arg>--add-reads=io.github.cl450.mpeg=jdk.incubator.vector</arg>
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
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <!-- Stream writers and fixtures for the tests of the other modules. -->
                <goals>
                  <goal>test-jar</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/testing/**</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <!-- All that the module does not export to everyone. -->
              <excludePackageNames>*.frame:*.disc:*.disc.*:*.io:*.simd:*.source:*.track:*.track.*:*.core:*.kernel:*.stream:*.syntax:*.layer3:*.foreign:*.wrapper:*.pcm</excludePackageNames>
              <additionalOptions>
                <option>--add-modules=jdk.incubator.vector</option>
                <option>--add-reads=io.github.cl450.mpeg=jdk.incubator.vector</option>
              </additionalOptions>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
