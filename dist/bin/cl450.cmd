@echo off
rem Runs cl450 from an unpacked archive. Put this folder on the PATH.
setlocal

set "CL450_JAVA=java.exe"
if defined JAVA_HOME set "CL450_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%CL450_JAVA%" goto missing) else (where /q java.exe || goto missing)

"%CL450_JAVA%" -XX:+IgnoreUnrecognizedVMOptions "@%~dp0..\lib\jvm.options" %CL450_JAVA_OPTS% -jar "%~dp0..\lib\cl450.jar" %*
exit /b %ERRORLEVEL%

:missing
echo cl450: there is no java on the PATH or in JAVA_HOME; install Java 17 or later 1>&2
exit /b 1
