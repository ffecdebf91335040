@echo off
rem Starts the workbench (no arguments, or a project file) or runs one command.
rem UNDERTONE_OPTS adds JVM options; UNDERTONE_SCALAR=1 leaves the Vector API out.
setlocal DisableDelayedExpansion

set "JAVA="
call :consider "%~dp0runtime\bin\java.exe"
if defined JAVA_HOME call :consider "%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do call :consider "%%~$PATH:j"
if defined JAVA goto found
echo undertone: it needs a 64-bit Java 17 or later. Install a Java runtime, such as Eclipse Temurin, or set JAVA_HOME. 1>&2
exit /b 1

:found
set JVM=-Djava.awt.headless=true --enable-native-access=ALL-UNNAMED "-Dundertone.home=%~dp0." -cp "%~dp0launcher.jar"
if not defined UNDERTONE_SCALAR set JVM=%JVM% --add-modules=jdk.incubator.vector
rem Until they are compiled, the vector kernels only take time from the compiler.
set JVM=%JVM% -XX:CompileCommand=quiet "-XX:CompileCommand=CompileThresholdScaling,*.VectorKernels::*,0.1" "-XX:CompileCommand=BackgroundCompilation,*.VectorKernels::*,false"
if "%~1"=="" goto window
if "%~2"=="" if "%~x1"==".undertone" goto window
"%JAVA%" %JVM% -XX:+UseParallelGC %UNDERTONE_OPTS% org.undertone.launcher.Main %*
exit /b %ERRORLEVEL%

:window
start "" "%JAVA:~0,-4%w.exe" %JVM% %UNDERTONE_OPTS% org.undertone.launcher.Main %*
exit /b 0

rem Takes the first Java that is new enough: an older one refuses this option.
:consider
if defined JAVA exit /b 0
if not exist "%~1" exit /b 0
"%~1" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 && set "JAVA=%~1"
exit /b 0
