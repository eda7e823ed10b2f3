<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bose</groupId>
    <artifactId>bose-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>bose-redis</artifactId>
  <name>Bose Redis store</name>
  <description>Lets any number of servers share values, sessions and pushes through Redis.</description>

  <dependencies>
    <dependency>
      <groupId>dev.bose</groupId>
      <artifactId>bose-server</artifactId>
    </dependency>
    <dependency>
      <groupId>redis.clients</groupId>
      <artifactId>jedis</artifactId>
      <version>8.0.2</version>
    </dependency>
  </dependencies>
</project>
