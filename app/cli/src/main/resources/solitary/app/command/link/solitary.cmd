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
"%java%" --list-modules 2>nul | findstr /b /r "java\.base@1[7-9] java\.base@[2-9][0-9]" >nul && goto run
echo solitary: "%java%" is missing or too old; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:run
set "flags=-XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 -XX:+DisplayVMOutputToStderr"
set "flags=%flags% -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=2 -XX:Tier3CompileThreshold=1000"
set "flags=%flags% -XX:Tier3BackEdgeThreshold=3000 -XX:Tier4MinInvocationThreshold=20 -XX:Tier4CompileThreshold=40000"
set "flags=%flags% -XX:Tier4BackEdgeThreshold=4000000 -XX:FreqInlineSize=100"
set "flags=%flags% -XX:InlineSmallCode=1000 -XX:CompileCommand=quiet"
set "flags=%flags% -XX:CompileCommand=dontinline,solitary.operators.Kernels::*"
set "flags=%flags% -XX:CompileCommand=dontinline,solitary.operators.fourier.LoopKernels::*"
set "flags=%flags% -XX:CompileCommand=dontinline,solitary.equations.formula.Loops::*"
set "flags=%flags% -XX:CompileCommand=dontinline,solitary.operators.fourier.rows.*::transpose*"
rem Java reads JAVA_TOOL_OPTIONS and JDK_JAVA_OPTIONS before its command line, so what they choose must be left out of that.
set J 2>nul | findstr /b /r "J[A-Z_]*OPT[A-Z]*=.*-XX:+Use[A-Za-z0-9]*GC" >nul || set "flags=%flags% -XX:+UseSerialGC"
set J 2>nul | findstr /b /r "J[A-Z_]*OPT[A-Z]*=.*-XX:MaxRAM[PF]" >nul || set "flags=%flags% -XX:MaxRAMPercentage=85"
set J 2>nul | findstr /b /r "J[A-Z_]*OPT[A-Z]*=.*-XX:InitialRAM" >nul || set "flags=%flags% -XX:InitialRAMPercentage=4"
rem A later Java may drop one of our flags, but a mistake among the user's must be reported.
if not defined JAVA_OPTS set "flags=%flags% -XX:+IgnoreUnrecognizedVMOptions"
"%java%" %flags% -Xlog:disable --add-modules ALL-DEFAULT %place% %JAVA_OPTS% -m solitary.app/solitary.app.Main %*
exit /b %ERRORLEVEL%
