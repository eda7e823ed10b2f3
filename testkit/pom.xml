<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bose</groupId>
    <artifactId>bose-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>bose-testkit</artifactId>
  <name>Bose test kit</name>
  <description>Runs an app's real chunks in GraalJS over a jsoup document, for tests without a browser.</description>

  <dependencies>
    <dependency>
      <groupId>dev.bose</groupId>
      <artifactId>bose-server</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graalvm.polyglot</groupId>
      <artifactId>polyglot</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graalvm.polyglot</groupId>
      <artifactId>js-community</artifactId>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
