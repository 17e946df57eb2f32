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

  <artifactId>application</artifactId>
  <description>Precompiles a stylesheet from a dependency, and imports it through a catalog.</description>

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
        <configuration>
          <dependencyStylesheets>
            <path>rules/base.xsl</path>
          </dependencyStylesheets>
          <catalogs>
            <catalog>classpath:/rules/catalog.xml</catalog>
          </catalogs>
          <staticParameters>
            <edition>custom</edition>
          </staticParameters>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>com.example.Main</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
