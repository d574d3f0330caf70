cli.import: Turn a timetable sheet or line data into a line
cli.import.file: FILE
cli.import.flag.output: write the line to this `FILE`
cli.import.flag.template: create FILE as a template to fill in (.xlsx or .csv)
cli.import.template-and-output: "--template writes the template to the file that you name. Leave out -o."
cli.import.template-ending: "${file}: The template's name must end in .xlsx or .csv."
cli.import.same-file: "${file}: This is the file being read. Choose another name for the line."
cli.import.not-a-file: "${file}: This is a folder or a device. Name a file after -o."

import.template.sheet: Line
import.template.title: "Line template for Bogenschnell: replace the sample rows with your line."
import.template.rows: Each row holds from its kilometre on. An empty cell keeps the value before. The last row is the end of the line.
import.template.columns: Kilometres may rise or fall. Neigung is the gradient, positive uphill, and Betriebsstelle the station. If 2b is left empty, it is derived.

import.note.derived: The file has no column 2b. It was derived from 2a (up to 30 % more, at most 160 km/h) and matches no real timetable.
import.note.derived-from-radii: The file has no column 2b. It was derived from 2a and the curve radii (up to 30 % more, at most 160 km/h) and matches no real timetable.
import.note.columns-ignored: "Unknown columns were left out: ${names}."
import.note.columns-unnamed: "Columns without a heading were left out: ${names}."
import.note.remarks: "Rows that hold only remarks were left out: ${rows}."
import.note.hidden-rows: "Hidden rows were read too: ${rows}."
import.note.last-row: Row ${row} ends the line at km ${km}, so its speeds hold nowhere. If the line goes on, add a row with its last kilometre.
import.note.es-kept: "In these rows 2a drops while the empty column 2b keeps its value: ${rows}. Check that this is meant."
import.note.sheet: "The worksheet “${name}” was read. Left out: ${others}."
import.note.active-sheet: "The worksheet “${name}” was read, as it was open when the file was saved. Left out: ${others}. For another, open that one and save again."
import.note.first-path: The file holds ${count} paths. Only the first was read, “${name}”.
import.note.points-of-interest: The “points_of_interest” were left out.
import.note.unknown-schema: "The file follows railtoolkit schema ${version}, which this program does not know. It was read like the known ones (${known}); check the values."
import.note.beyond-end: Entries beyond the last stop (km ${km}) were left out.

problem.import.unknown-format: This file format cannot be imported. The formats are sheets as XLSX or CSV, OpenStreetMap (.osm, .osm.pbf), TTOBench (JSON) and railtoolkit running-path (YAML).
problem.import.unknown-document: This is neither a TTOBench track (with “stops” and “speed limits”) nor a railtoolkit running path (with “paths”).
problem.import.unknown-schema: "The file follows railtoolkit schema ${version}, which this program cannot read. Possible are: ${known}."
problem.import.own-file: This is already a line or a scenario for Bogenschnell. You can use it without importing it.
problem.import.old-excel: This is an old Excel file (.xls), or one with a password. Save it as XLSX or CSV, without a password.
problem.import.other-spreadsheet: Sheets in ODS, XLSB or Numbers cannot be read. Save the file as XLSX or CSV.
problem.import.damaged: The file is damaged, or no Excel workbook. Open it in your spreadsheet program and save it again as XLSX.
problem.import.unpacked-too-large: Unpacked, the workbook is larger than ${megabytes} MB or has more than ${parts} parts. Copy just the table into a new workbook.
problem.import.workbook-too-large: The workbook has too many worksheets or cells; empty cells ahead of a distant one count too. Copy just the table into a new workbook.
problem.import.too-many-cells: The sheet has more than ${most} cells.
problem.import.too-many-rows: The sheet has more than ${most} rows.
problem.import.too-many-columns: The sheet has more than ${most} columns.
problem.import.which-sheet: "Several worksheets hold a line: ${names}. Open the one that you want, and save the workbook again."

problem.import.no-header: The header is missing. Above the values, the columns “km”, “2a” and “2b” must be named, and optionally “Neigung” and “Betriebsstelle”. In a CSV file, a semicolon, comma or tab separates them.
problem.import.column-missing: "The column “${column}” is missing. Unknown headings: ${others}"
problem.import.column-misspelt: Unknown column “${name}”. Did you mean “${meant}”?
problem.import.column-twice: “${name}” is a second column for “${column}”. Delete one of them.
problem.import.column-until: "There can be no column “${name}”: each row holds up to the next. Delete the column, and add a row with the last kilometre."
problem.import.unit: The column “${column}” is given in ${unit}. Convert it to ${wanted}.
problem.import.two-rows: "At least two rows are needed below the header: the start and the end of the line."
problem.import.open-quote: A quotation mark is not closed, so the following rows end up in this cell.
problem.import.commas: The row has more fields than the header. Where commas separate the columns, a value with a comma needs quotation marks; or separate with semicolons.
problem.import.too-many-fields: The row has more fields than the header. It probably has one separator too many.
problem.import.km-missing: This row lacks its kilometre.
problem.import.not-km: “${value}” is no kilometre. Write it like 12.4 or 12+400.
problem.import.not-number: The column “${column}” needs a number, not “${value}”.
problem.import.dash: A dash in the column “${column}” is ambiguous. Enter a number, or leave the cell empty to keep the value before.
problem.import.date: The column “${column}” holds a date or a time (“${value}”). Excel can turn an entry such as 12.4 into the 12th of April. Format the column as numbers, and enter the value again.
problem.import.scaled: In the column “${column}” the cell's format (“${value}”) shows another number than is stored, as with per cent. Format the column as numbers, and check the values.
problem.import.formula: The column “${column}” holds a formula without a stored result. Open the file in your spreadsheet program and save it again.
problem.import.thousands: “${value}” is ambiguous, since other kilometres have another decimal sign. Write them all alike, without a thousands separator.
problem.import.out-of-range: The column “${column}” can hold ${lowest} to ${highest}, not ${value}.
problem.import.radius: A radius of ${value} is too tight. It must be at least ${tightest} m.
problem.import.name-too-long: The name “${value}” is longer than ${most} characters.
problem.import.first-speed: The first row lacks its speed in the column “2a”.
problem.import.es-below-rs: 2b (${es}) is lower than 2a (${rs}). Column 2b is never below column 2a.
problem.import.kept-es-below-rs: 2b is empty and so keeps ${es}, but is never below 2a (${rs}). Enter 2b here.
problem.import.km-twice: km ${km} is in row ${row} already, with other values.
problem.import.km-order: km ${km} is not beyond the row before (km ${previous}) in the direction of travel. Kilometres must rise or fall throughout; split the line where they jump.
problem.import.length: The line runs from km ${from} to km ${to}, but must be ${shortest} to ${longest} km long. Check the unit and the last entry.

problem.import.two-places: "“${key}” needs at least two entries: the start and the end of the line."
problem.import.row-width: An entry of “${key}” needs ${width} values in square brackets. Write decimal points there, not commas.
problem.import.position-order: The position ${value} is not beyond the entry before, in the direction of travel.
problem.import.before-start: The position ${value} lies ahead of the first stop (km ${from}).
problem.import.too-many-stations: The line has more than ${most} stations.
problem.import.unloadable: The resulting line cannot be loaded. ${cause}
