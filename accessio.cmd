@echo off
rem Runs Accessio on Java 21 or newer. In a source checkout it first builds the jar, when that is missing or stale.
rem   ACCESSIO_JAVA_HOME   use this Java and look for no other
rem   ACCESSIO_JAVA_OPTS   options for Java, such as -Xmx4g
setlocal
set "HERE=%~dp0"
set "FOUND="

if defined ACCESSIO_JAVA_HOME (
    call :consider "%ACCESSIO_JAVA_HOME%"
    goto searched
)
if defined JAVA_HOME call :consider "%JAVA_HOME%"
for /f "delims=" %%J in ('where java 2^>nul') do call :consider "%%~dpJ.."
for %%V in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto") do (
    for /d %%J in ("%ProgramFiles%\%%~V\*") do call :consider "%%~J"
)
:searched
if not defined FOUND (
    >&2 echo Accessio needs JDK 21 or newer and found none. Install one from https://adoptium.net, or point JAVA_HOME at it.
    exit /b 1
)

set "JAR=%HERE%accessio.jar"
if not exist "%HERE%pom.xml" goto run
set "JAR=%HERE%target\accessio.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:HERE; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, ontology, shapes) | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
    >&2 echo Building Accessio needs Apache Maven. Install it from https://maven.apache.org.
    exit /b 1
)
>&2 echo Building Accessio. The first time takes a few minutes.
set "JAVA_HOME=%FOUND%"
call mvn --batch-mode --quiet --file "%HERE%pom.xml" compile jar:jar shade:shade@default <nul >&2
if errorlevel 1 exit /b 1

:run
"%FOUND%\bin\java.exe" %ACCESSIO_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:consider
if defined FOUND exit /b
if not exist "%~1\release" exit /b
for /f "usebackq tokens=1,2 delims==." %%A in ("%~1\release") do (
    if "%%A"=="JAVA_VERSION" set "MAJOR=%%B"
)
set "MAJOR=%MAJOR:"=%"
if %MAJOR% geq 21 set "FOUND=%~1"
exit /b
