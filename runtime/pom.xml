<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sinter</groupId>
    <artifactId>sinter-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sinter-runtime</artifactId>
  <name>Sinter runtime</name>

  <properties>
    <!-- The module path is tested by a consumer project. -->
    <surefire.useModulePath>false</surefire.useModulePath>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Writes what RuntimeBuild reads. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <checksum algorithm="SHA-256" totalproperty="sources" todir="${project.build.directory}/checksums"
                          forceoverwrite="true">
                  <fileset dir="${project.basedir}/src/main"/>
                </checksum>
                <concat destfile="${project.build.outputDirectory}/dev/sinter/runtime/translet/build.txt">
                  <string>${project.version}+${sources}</string>
                  <filterchain>
                    <replaceregex pattern="[0-9a-f]{48}$" replace=""/>
                  </filterchain>
                </concat>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
