<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.powerconf</groupId>
    <artifactId>powerconf-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>powerconf-app</artifactId>
  <name>powerconf-app</name>
  <description>Gives a model its command line and its help from its records.</description>

  <dependencies>
    <dependency>
      <groupId>dev.powerconf</groupId>
      <artifactId>powerconf-run</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>dev.powerconf</groupId>
      <artifactId>powerconf-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
              <annotationProcessorPaths>
                <path>
                  <groupId>dev.powerconf</groupId>
                  <artifactId>powerconf-processor</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
