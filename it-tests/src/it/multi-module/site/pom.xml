<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>multi-module</artifactId>
    <version>1</version>
    <relativePath>..</relativePath>
  </parent>

  <artifactId>site</artifactId>
  <description>Runs a stylesheet from a dependency in its build.</description>

  <dependencies>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>rules</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.sinter</groupId>
        <artifactId>sinter-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>pages</id>
            <goals><goal>transform</goal></goals>
            <configuration>
              <stylesheet>classpath:/rules/base.xsl</stylesheet>
              <extension>txt</extension>
            </configuration>
          </execution>
          <execution>
            <id>help</id>
            <phase>validate</phase>
            <goals><goal>help</goal></goals>
            <configuration>
              <detail>true</detail>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
