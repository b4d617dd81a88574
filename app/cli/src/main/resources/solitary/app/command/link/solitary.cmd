@echo off
rem Runs Solitary from a runtime image, on the Java beside this script, or from the distribution archive.
rem
rem   JAVA_OPTS          more options for Java, such as -Xmx2g
rem   SOLITARY_PLUGINS   folders of plugins, separated by semicolons
rem   JAVA_HOME          for the archive: the Java to use (17 or later); otherwise the java on the PATH
rem   SOLITARY_VECTOR=1  for the archive: adds the Fourier back end on the Vector API
setlocal DisableDelayedExpansion
set "root=%~dp0.."
set "place="
if exist "%root%\modules\" goto archive

set "java=%root%\bin\java.exe"
if exist "%root%\plugins\" set place="-Dsolitary.carried=%root%\plugins"
goto run

:archive
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
set place=-p "%root%\modules"
if "%SOLITARY_VECTOR%"=="1" set place=-p "%root%\modules;%root%\vector"
"%java%" --version >nul 2>&1 && goto run
echo solitary: "%java%" is missing or too old; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:run
"%java%" -XX:MaxRAMPercentage=85 -XX:-UsePerfData -Xlog:disable --add-modules ALL-DEFAULT %place% %JAVA_OPTS% -m solitary.app/solitary.app.Main %*
exit /b %ERRORLEVEL%
