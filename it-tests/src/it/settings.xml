<?xml version="1.0" encoding="UTF-8"?>
<!-- The consumer projects have a local repository of their own, and fill it from the outer build's where they can. -->
<settings>
  <profiles>
    <profile>
      <id>outer-build</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <pluginRepositories>
        <pluginRepository>
          <id>outer-build</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
          <snapshots>
            <enabled>false</enabled>
          </snapshots>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
</settings>
