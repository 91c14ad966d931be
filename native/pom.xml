<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.porcini</groupId>
    <artifactId>porcini-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>porcini-native</artifactId>
  <name>Porcini native</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <profiles>
    <profile>
      <!-- Needs GRAALVM_HOME. With -DquickBuild it builds sooner, and the binary runs slower. -->
      <id>native</id>
      <dependencies>
        <dependency>
          <groupId>dev.porcini</groupId>
          <artifactId>porcini-launcher</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.graalvm.buildtools</groupId>
            <artifactId>native-maven-plugin</artifactId>
            <version>0.11.5</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>compile-no-fork</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <imageName>porcini</imageName>
              <mainClass>dev.porcini.launcher.Main</mainClass>
              <metadataRepository>
                <enabled>false</enabled>
              </metadataRepository>
              <environment>
                <!-- The binary keeps the builder's encoding of file names. -->
                <LC_ALL>C.UTF-8</LC_ALL>
              </environment>
              <buildArgs>
                <buildArg>--no-fallback</buildArg>
                <buildArg>--initialize-at-build-time=dev.porcini</buildArg>
                <buildArg>--initialize-at-run-time=dev.porcini.launcher</buildArg>
                <buildArg>--enable-native-access=ALL-UNNAMED</buildArg>
                <buildArg>-H:+UnlockExperimentalVMOptions</buildArg>
                <buildArg>-H:+InstallExitHandlers</buildArg>
                <buildArg>-H:+AddAllCharsets</buildArg>
                <!-- Otherwise the VM would take a script's -D and -X arguments for its own. -->
                <buildArg>-H:-ParseRuntimeOptions</buildArg>
                <!-- The default policy collects the whole heap again and again while live data grows. -->
                <buildArg>-H:InitialCollectionPolicy=BySpaceAndTime</buildArg>
                <buildArg>-R:PercentTimeInIncrementalCollection=70</buildArg>
                <!-- Otherwise a full collection needs room for a second copy of all that is alive. -->
                <buildArg>-H:+CompactingOldGen</buildArg>
                <!-- Each argument of a call is stored with a barrier. In line, those are much of what the JIT compiles. -->
                <buildArg>-H:WriteBarrierOutlining=Always</buildArg>
                <!-- In an isolate, the JIT would have a second heap, which takes more memory than most programs do. -->
                <buildArg>-H:-SupportCompileInIsolates</buildArg>
                <!-- Otherwise the loader rewrites a hundred thousand addresses at each start. -->
                <buildArg>-H:+RelativeCodePointers</buildArg>
                <!-- Invalidating compiled code allocates, and a full heap there would end the process. -->
                <buildArg>-H:+IgnoreMaxHeapSizeWhileInVMInternalCode</buildArg>
              </buildArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
