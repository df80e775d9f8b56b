@"%~dp0..\runtime\bin\java.exe" -jar "%~dp0poolbench.jar" %*
