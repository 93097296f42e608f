<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ruinlab</groupId>
    <artifactId>ruinlab-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ruinlab-core</artifactId>
  <description>Ruin theory: claim laws, processes, scale functions and laws at ruin.</description>

  <properties>
    <module.name>org.ruinlab.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ruinlab</groupId>
      <artifactId>ruinlab-special-functions</artifactId>
    </dependency>
  </dependencies>
</project>
