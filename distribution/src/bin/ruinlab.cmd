@echo off
rem Runs ruinlab on the Java runtime in JAVA_HOME or on the PATH. JAVA_OPTS holds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:-UsePerfData -Dfile.encoding=UTF-8 -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0..\lib\*" org.ruinlab.cli.Main %*
exit /b %ERRORLEVEL%
