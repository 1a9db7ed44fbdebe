@echo off
rem Runs the installation that this script lies in. MODECOMB_JAVA_OPTS adds JVM options, such as -Xmx8g.
rem No path is expanded inside parentheses, which a name such as "Program Files (x86)" would close.
setlocal DisableDelayedExpansion

set "MODECOMB_JAVA="
for %%J in (java.exe) do set "MODECOMB_JAVA=%%~$PATH:J"
if not defined JAVA_HOME goto check
set "MODECOMB_JAVA=%JAVA_HOME:"=%\bin\java.exe"
:check
if not exist "%MODECOMB_JAVA%" goto missing

rem Java reads its command line in the system's code page, and loses any other character. So the folders that
rem it needs are given by their short names, and the arguments are passed in a variable too.
pushd "%~dp0..\lib"
for %%J in (modecomb-cli-*.jar) do set "MODECOMB_JAR=%%~nxJ"
popd
for %%F in ("%~dp0..\lib") do set "MODECOMB_JAR=%%~fsF\%MODECOMB_JAR%"
for %%F in ("%~dp0.") do set "MODECOMB_OPTIONS=%%~fsF\java.options"
if defined TMP for %%F in ("%TMP%") do set "TMP=%%~fsF"
set MODECOMB_ARGUMENTS=%*

"%MODECOMB_JAVA%" "@%MODECOMB_OPTIONS%" -Xlog:disable -Dmodecomb.arguments=MODECOMB_ARGUMENTS %MODECOMB_JAVA_OPTS% -jar "%MODECOMB_JAR%" %*
exit /b %ERRORLEVEL%

:missing
echo error: cannot find Java. Install Java 17 or later, and put it on the path or set JAVA_HOME 1>&2
exit /b 1
