@echo off
rem Startet Bogenschnell mit dem Datenordner "Daten" neben dieser Datei.
rem Starts Bogenschnell with the data folder "Daten" beside this file.
start "" "%~dp0bogenschnell.exe" --data "%~dp0Daten"
