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
for /d %%D in ("%PLUGINS%\org.menger.*") do call :add "%%~D"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%CLASSES%" org.menger.cli.Main %*
exit /b %errorlevel%

:add
set "CLASSES=%CLASSES%;%~1\lib\*"
exit /b
