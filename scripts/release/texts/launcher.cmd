@echo off
rem Runs a command with the Node in this folder. It needs nothing on PATH.
setlocal DisableDelayedExpansion
call :locate
if not exist "%JSON2PRONOM_FOLDER%node\node.exe" goto incomplete
"%JSON2PRONOM_FOLDER%node\node.exe" "%JSON2PRONOM_FOLDER%{{script}}" %*
exit /b %errorlevel%

:incomplete
echo error: node\node.exe is not beside this file: extract the whole ZIP file, and keep its folder whole 1>&2
exit /b 1

rem Only a subroutine is told the right folder when this file was named in quotes and found on PATH.
:locate
set "JSON2PRONOM_FOLDER=%~dp0"
exit /b
