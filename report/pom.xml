<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.cellsweep</groupId>
    <artifactId>cellsweep-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cellsweep-report</artifactId>
  <description>Statistics, sentences and pages, from plain records.</description>

  <dependencies>
    <dependency>
      <groupId>io.cellsweep</groupId>
      <artifactId>cellsweep-network</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>5.3.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
