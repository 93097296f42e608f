<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this pins ruinlab's own libraries and nothing else. -->
  <groupId>org.ruinlab</groupId>
  <artifactId>ruinlab-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>One version for all of ruinlab's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.ruinlab</groupId>
        <artifactId>ruinlab-precision</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ruinlab</groupId>
        <artifactId>ruinlab-transforms</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ruinlab</groupId>
        <artifactId>ruinlab-special-functions</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ruinlab</groupId>
        <artifactId>ruinlab-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ruinlab</groupId>
        <artifactId>ruinlab-symbolic</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ruinlab</groupId>
        <artifactId>ruinlab-datasets</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ruinlab</groupId>
        <artifactId>ruinlab-proofs-tests</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
