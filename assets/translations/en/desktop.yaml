cli.root.file: "“bogenschnell FILE” opens a scenario, a line, a course, line data or exported results in it."
desktop.unknown-file: Bogenschnell cannot open this file. It opens scenarios, lines and courses (.yaml), timetable sheets (.xlsx, .csv), line data (.json, .yaml) and exported results (.bogenschnell).
