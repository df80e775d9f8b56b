@"%~dp0..\poolbench-console.exe" %*
