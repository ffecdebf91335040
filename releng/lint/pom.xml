<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.undertone</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>lint</artifactId>
  <packaging>pom</packaging>
  <!-- SpotBugs on all bundles at once: most of a run's time goes into the libraries, which they share. -->
  <dependencies>
    <dependency>
      <groupId>org.undertone</groupId><artifactId>org.undertone.product</artifactId><version>${project.version}</version><type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <pathconvert property="sources" pathsep="' '">
                  <dirset dir="${root}/bundles" includes="*/target/classes" excludes="*.tests/**"/>
                </pathconvert>
                <path id="libraries">
                  <fileset dir="${root}/releng/org.undertone.product/target/products" includes="**/plugins/*.jar" excludes="**/org.undertone.*.jar"/>
                  <fileset dir="${root}/bundles" includes="*/lib/*.jar"/>
                  <path refid="maven.plugin.classpath"/>
                </path>
                <java classname="edu.umd.cs.findbugs.FindBugs2" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                  <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms1g"/>
                  <arg line="-medium -exitcode -exclude '${project.basedir}/spotbugs-exclude.xml' -auxclasspath"/>
                  <arg pathref="libraries"/>
                  <arg line="'${sources}'"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency><groupId>com.github.spotbugs</groupId><artifactId>spotbugs</artifactId><version>4.9.8</version></dependency>
          <!-- Eclipse's jars name these annotations, and do not ship them. -->
          <dependency><groupId>org.eclipse.pde</groupId><artifactId>org.eclipse.pde.api.tools.annotations</artifactId><version>1.3.0</version></dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
