<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.cellsweep</groupId>
    <artifactId>cellsweep-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cellsweep-sweeps</artifactId>
  <description>What to run: the grid, run identity and a run's row.</description>

  <dependencies>
    <dependency>
      <groupId>io.cellsweep</groupId>
      <artifactId>cellsweep-planner</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
