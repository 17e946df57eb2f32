<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>xml-maven-plugin-user</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>MojoHaus's plugin takes Sinter as its engine, once that is among its dependencies.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>xml-maven-plugin</artifactId>
        <version>1.1.0</version>
        <dependencies>
          <dependency>
            <groupId>dev.sinter</groupId>
            <artifactId>sinter-compiler</artifactId>
            <version>@project.version@</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <goals><goal>transform</goal></goals>
          </execution>
        </executions>
        <configuration>
          <transformationSets>
            <transformationSet>
              <dir>src/main/xml</dir>
              <stylesheet>src/main/xslt/report.xsl</stylesheet>
              <parameters>
                <parameter><name>title</name><value>Stock</value></parameter>
              </parameters>
              <outputProperties>
                <outputProperty><name>method</name><value>text</value></outputProperty>
              </outputProperties>
              <attributes>
                <attribute><name>dev.sinter.strict</name><value>true</value></attribute>
              </attributes>
            </transformationSet>
          </transformationSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
