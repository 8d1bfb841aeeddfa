@echo off
rem Runs Ductile from an unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\ductile.jar" %*
if %ERRORLEVEL% equ 9009 (
  echo ductile: cannot find Java. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
  exit /b 1
)
exit /b %ERRORLEVEL%
