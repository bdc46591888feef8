@echo off
rem Starts the powerconf command, from a checkout or an unpacked archive.
setlocal
set "JAR=%~dp0..\lib\powerconf.jar"
if not exist "%JAR%" set "JAR=%~dp0..\powerconf-cli\target\powerconf.jar"
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:+UseSerialGC -Xss16m %POWERCONF_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
