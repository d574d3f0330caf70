cli.root.file: "“bogenschnell FILE” opens a scenario, a line, a course, line data or exported results in it."
desktop.unknown-file: Bogenschnell cannot open this file. It opens scenarios, lines and courses (.yaml), timetable sheets (.xlsx, .csv), line data (.osm, .osm.pbf, .json, .yaml), homework (.bsaufgabe), hand-ins (.bsabgabe) and exported results (.bogenschnell).
desktop.all-files: All files
desktop.choosing: Choose the file in the file dialog.
desktop.open-file: Open the file
desktop.open-folder: Open the folder
desktop.not-opened: No program was found that opens ${file}.
desktop.drop.title: File not opened
desktop.drop.driving: "${file} can be opened only after the run."
desktop.drop.class: "Please open ${file} afterwards."
desktop.drop.several: Drop only one file at a time on the window. Only hand-ins for a homework can come several at once.
desktop.results.question: Should the runs in ${file} go into the debrief of the class, or to a person on this computer?
desktop.results.class: Into the class
desktop.results.person: To the person
desktop.copy-code: Copy the code
desktop.code-copied: Copied
desktop.paste-code: Paste the code
