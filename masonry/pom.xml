<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ductile</groupId>
    <artifactId>ductile-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>ductile-masonry</artifactId>
  <description>A masonry wall's strength, stiffness, checks and equivalent oscillator.</description>

  <dependencies>
    <dependency>
      <groupId>org.ductile</groupId>
      <artifactId>ductile-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ductile</groupId>
      <artifactId>ductile-records</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- No wall file may need more. -->
          <argLine>${test.javaOptions} -Xmx256m -XX:TieredStopAtLevel=1</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
