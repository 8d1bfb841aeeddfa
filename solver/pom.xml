<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ductile</groupId>
    <artifactId>ductile-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>ductile-solver</artifactId>
  <description>The integrator, and the sweeps, spectra, strength search and IDA built on it.</description>

  <dependencies>
    <dependency>
      <groupId>org.ductile</groupId>
      <artifactId>ductile-hysteresis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ductile</groupId>
      <artifactId>ductile-records</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ductile</groupId>
      <artifactId>ductile-records</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
