@echo off
rem Runs the livery command from this checkout on Windows, and builds it first when the sources have changed.
setlocal EnableExtensions DisableDelayedExpansion
set "_root=%~dp0."
set "_state=%~dp0.livery\windows"

set "_jdk="
if defined JAVA_HOME call :try_jdk "%JAVA_HOME%"
if not defined _jdk for %%J in (javac.exe) do if not "%%~$PATH:J"=="" call :try_beside "%%~$PATH:J"
if not defined _jdk call :each_in "%ProgramFiles%" try_vendor
if not defined _jdk goto no_jdk
set _java="%_jdk%\bin\java.exe" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData

if not exist "%_state%\classes\WindowsBuild.class" goto build
%_java% -cp "%_state%\classes" WindowsBuild check "%_root%"
if %ERRORLEVEL% equ 0 goto run

:build
"%_jdk%\bin\javac.exe" -J-XX:TieredStopAtLevel=1 -d "%_state%\classes" "%_root%\scripts\lib\WindowsBuild.java" 1>&2
if %ERRORLEVEL% neq 0 exit /b 1
%_java% -cp "%_state%\classes" WindowsBuild build "%_root%"
if %ERRORLEVEL% neq 0 exit /b 1

:run
set /p _build=<"%_state%\current"
set "_data=%USERPROFILE%\.local\share"
if defined XDG_DATA_HOME set "_data=%XDG_DATA_HOME%"
%_java% --module-path "%_state%\%_build%" -cp "%_data%\livery\extensions\*" ^
 --add-modules java.se,jdk.charsets,jdk.httpserver,jdk.net,jdk.unsupported ^
 --enable-native-access=dev.livery.cli,com.formdev.flatlaf,com.sun.jna,javafx.graphics ^
 --module dev.livery.cli/dev.livery.cli.Main %*
exit /b %ERRORLEVEL%

:no_jdk
echo livery: no JDK 25 found. Install one, such as Temurin, and set JAVA_HOME.>&2
exit /b 1

:try_beside
call :try_jdk "%~dp1.."
exit /b

:try_vendor
call :each_in "%~1" try_jdk
exit /b

rem Calls a label with each folder in the given one. Wine expands no wildcard in quotes, so this enters the folder.
:each_in
pushd "%~1" 2>nul
if /i not "%CD%"=="%~1" exit /b
for /d %%F in (*) do call :%2 "%~1\%%~F"
popd
exit /b

rem Sets _jdk to the given folder, unless one was found before or this is no JDK 25 or later.
:try_jdk
if defined _jdk exit /b
if not exist "%~1\bin\javac.exe" exit /b
if not exist "%~1\release" exit /b
set "_major=0"
for /f "usebackq tokens=1,2 delims==.-" %%A in ("%~1\release") do if "%%A"=="JAVA_VERSION" set _major=%%B
set _major=%_major:"=%
if %_major% geq 25 set "_jdk=%~f1"
exit /b
