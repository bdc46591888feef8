<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>demo</groupId><artifactId>modules</artifactId><version>1</version></parent>
  <artifactId>lib</artifactId>
</project>
