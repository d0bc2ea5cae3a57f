<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.cellsweep</groupId>
    <artifactId>cellsweep-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cellsweep-planner</artifactId>
  <description>What a user asks of one network: plan it, judge a plan, calibrate it. No console and no Spark.</description>

  <dependencies>
    <dependency>
      <groupId>io.cellsweep</groupId>
      <artifactId>cellsweep-report</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
