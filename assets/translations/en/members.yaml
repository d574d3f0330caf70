problem.members.none: The list has no names.
problem.members.unknown-format: No names can be read from this file. Use XLSX, CSV, or text with one name on each line.
problem.members.no-header: Several columns could hold names. Put a header above them, with “Name”, or with “First name” and “Last name”.
problem.members.half-name: Only one of the columns “First name” and “Last name” is there. Check the headings; a column of whole names is called “Name”.
problem.members.no-name: “${value}” is no name. Enter one, or delete the row.
problem.members.lost-letter: Letters of “${value}” were lost in saving. Correct the name, and save as XLSX or “CSV UTF-8”.
problem.members.namesake: “${value}” is in row ${row} already, with another user name. If they are two people, add something to one of the names.
members.note.skipped: "Skipped, since they hold no name: row ${rows}."
members.note.twice: “${value}” is in rows ${first} and ${row}, and counts once. If they are two people, add something to one of the names.
members.note.sheet: The sheet “${name}” was read. For another, open that one and save the workbook again.
