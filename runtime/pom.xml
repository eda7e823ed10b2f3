<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bose</groupId>
    <artifactId>bose-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>bose-runtime</artifactId>
  <name>Bose runtime</name>
  <description>What pages are written against, the HTML writer, the state codec and the browser's JavaScript.</description>
</project>
