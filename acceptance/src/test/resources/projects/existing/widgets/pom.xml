<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>shop</groupId>
    <artifactId>shop</artifactId>
    <version>7.1</version>
  </parent>
  <artifactId>widgets</artifactId>
  <dependencies>
    <dependency>
      <groupId>dev.bose</groupId>
      <artifactId>bose-runtime</artifactId>
      <version>${bose.version}</version>
    </dependency>
  </dependencies>
</project>
