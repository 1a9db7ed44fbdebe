@echo off
rem Runs the installation that this script lies in. MODECOMB_JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo error: cannot find Java. Install Java 17 or later, and put it on the path or set JAVA_HOME 1>&2
  exit /b 1
)
for %%J in ("%~dp0..\lib\modecomb-cli-*.jar") do set "JAR=%%~fJ"
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %MODECOMB_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
