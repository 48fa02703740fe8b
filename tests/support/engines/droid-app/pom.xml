<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>json2pronom</groupId>
  <artifactId>droid-app-harness</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>uk.gov.nationalarchives</groupId>
      <artifactId>droid-command-line</artifactId>
      <version>6.5.2</version>
    </dependency>
  </dependencies>
</project>
