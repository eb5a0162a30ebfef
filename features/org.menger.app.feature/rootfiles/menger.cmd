@echo off
rem Starts Menger's commands, the workbench among them. JAVA_HOME chooses the Java; JAVA_OPTS adds to its options.
setlocal
set "PLUGINS=%~dp0plugins"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Only Java 17 and later know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo menger: Java 17 or later is needed; install one, or point JAVA_HOME at it. 1>&2
  exit /b 1
)

set "CLASSES=%PLUGINS%\*"
pushd "%PLUGINS%"
for /d %%D in (org.menger.*) do call :add %%D
popd

rem Java refuses two collectors, so ours gives way to any options of the user's.
set "COLLECTOR=-XX:+UseSerialGC"
for %%V in (JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%V set "COLLECTOR="
set "OPENBLAS_NUM_THREADS=1"
"%JAVA%" %COLLECTOR% -XX:MaxRAMPercentage=75 --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%CLASSES%" org.menger.cli.Main %*
exit /b %errorlevel%

:add
set "CLASSES=%CLASSES%;%PLUGINS%\%~1\lib\*"
exit /b
