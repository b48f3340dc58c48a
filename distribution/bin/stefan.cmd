@echo off
rem Runs stefan from an unpacked archive.
rem STEFAN_OPTS adds options for the JVM; JAVA_HOME chooses it.
setlocal DisableDelayedExpansion
for %%d in ("%~dp0..") do set "root=%%~fd"

if defined JAVA_HOME goto chosen
set "java=java.exe"
where /q java.exe || goto missing
goto run

:chosen
set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" goto missing

:run
rem The JVM stops if it is given two collectors, so ours in jvm.options gives way to the user's.
set "collector="
set STEFAN_OPTS 2>nul | findstr "+UseG1GC +UseParallelGC +UseZGC +UseShenandoahGC" >nul && set "collector=-XX:-UseSerialGC"
"%java%" "@%root%\config\jvm.options" "-Dstefan.home=%root%" %collector% %STEFAN_OPTS% -cp "%root%\lib\*" org.stefan.cli.Main %*
exit /b %errorlevel%

:missing
echo stefan: needs Java 17 or later: "%java%" was not found 1>&2
exit /b 2
