@echo off
rem Runs the seepage command. JAVA_HOME chooses the Java, and JAVA_OPTS passes options to it, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -fullversion 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  echo seepage: install Java, 17 or later, or correct JAVA_HOME 1>&2
  exit /b 1
)
"%JAVA%" -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%~dp0..\lib\seepage.jar" %*
exit /b %ERRORLEVEL%
