problem.file-missing: There is no such file.
problem.file-or-lesson-missing: No file and no lesson has this name. “bogenschnell lessons” lists the lessons.
problem.file-forbidden: You have no permission to read the file.
problem.file-is-folder: This is a folder, not a file.
problem.file-unreadable: "The file cannot be read: ${detail}"
problem.file-too-large: The file is larger than ${megabytes} MB.
problem.file-empty: The file is empty.
problem.not-text: This is not a text file. Save it as text in UTF-8.
problem.not-yaml: The content is not readable YAML.
problem.syntax: The YAML is malformed here or just before. Check the indentation, brackets and quotes (${detail}).
problem.tab: The line is indented with a tab. YAML allows only spaces for that.
problem.too-deep: More than ${most} brackets, lists or indents are nested in each other.
problem.second-document: A second YAML document begins here. A file may hold only one.
problem.unknown-alias: The alias *${name} has no anchor.
problem.more: … and ${count} more problems.

problem.key-missing: The key “${key}” is missing.
problem.key-twice: The key “${key}” stands here for the second time.
problem.key-misspelt: Unknown key “${key}”. Did you mean “${meant}”?
problem.key-unknown: "Unknown key “${key}”. Possible here: ${choices}."
problem.value-missing: “${key}” has no value.
problem.value-misspelt: “${value}” is unknown for “${key}”. Did you mean “${meant}”?
problem.value-unknown: "“${value}” is unknown for “${key}”. Possible are: ${choices}."
problem.not-single: “${key}” needs a single value, not a list or further keys.
problem.not-number: “${key}” needs a number, not “${value}”.
problem.not-whole: “${key}” needs a whole number, not ${value}.
problem.not-bool: “${key}” needs true or false, not “${value}”.
problem.not-list: “${key}” needs a list; each entry begins with “- ”.
problem.not-map: "Keys with values are expected here, such as “km: 12.5”, with a space after the colon."
problem.not-stretch: “${key}” needs one kilometre, or two in brackets such as [11.5, 13.0]. Use decimal points there.
problem.out-of-range: “${key}” must be between ${lowest} and ${highest}, but is ${value}.
problem.format-too-new: Format ${value} comes from a newer version of Bogenschnell. This one reads format 1.

problem.line-length: From from_km to to_km the line must be ${shortest} to ${longest} km long.
problem.km-off-line: km ${value} is not on the line, which runs from km ${from} to km ${to}.
problem.km-out-of-order: km ${value} does not come after the entry before it (km ${previous}) in the direction of travel.
problem.first-speed: The first speed must stand at the start of the line, at km ${from}.
problem.es-below-rs: es (${value}) is lower than rs (${rs}). Column 2b is never below column 2a.
problem.radius: A radius of ${value} m is too tight. Give 0 for straight track, or at least ${tightest} m.
problem.datapoint-gap: "The data point at km ${value} reaches only ${range} m, and the next is further away. Add one, or set “last: true”."
problem.datapoint-no-last: "The data point at km ${value} reaches only ${range} m, and the line goes on. Add another, or set “last: true”."

problem.line-not-scenario: This is a line, not a scenario. Name it in a scenario under “line”.
problem.line-unreadable: "The line ${path} cannot be opened. ${cause} Built in are: ${choices}."
problem.vehicle-not-offered: "Class ${value} is not on offer here. Possible are: ${choices}."
problem.edition-not-offered: "Edition ${value} is not on offer here. Possible are: ${choices}."
problem.too-many-units: At most ${most} units of class ${class} can be coupled, not ${value}.
problem.end-before-start: The end of the run must come after its start, in the direction of travel.
problem.cold-but-moving: "A cold vehicle (state: cold) stands still; speed must be 0."
problem.above-top-speed: Class ${class} runs at ${top} km/h at most, not ${value}.
problem.coils-in-edition: "The line has a track coil at km ${km}. The 2025 edition knows only balises; choose “edition: 2014”."
problem.event-without-trigger: "The event lacks a trigger: km, time or when."
problem.event-off-run: The event lies outside the run, which goes from km ${from} to km ${to}.
problem.fault-not-on-vehicle: "Class ${class} cannot have the fault “${fault}”. Possible are: ${faults}."
problem.fault-not-in-edition: The fault “${fault}” concerns the coil antenna. The 2025 edition knows only balises; choose the 2014 edition.
problem.no-remedy: “${fault}” cannot be “curable” on class ${class}, since its annex names no remedy for it.
problem.no-such-lamp: Class ${class} has no lamp “${lamp}”.
problem.no-such-signal: "The line has no signal “${signal}”. Its signals: ${signals}."
problem.order-not-in-edition: Isolating the GNT on an order is covered only by the 2025 edition.
problem.vehicle-not-in-edition: "Class ${class} has a ZUB 122, and the 2025 edition covers only the ZUB 262. Choose the 2014 edition (“edition: 2014”)."
problem.key-does-not-fit: “${key}” does not fit this event.
problem.signal-twice: This line has a signal “${value}” already.
problem.no-stations: No station at which to stop lies between the start and the end of the run.
problem.temporary-overlaps: A temporary restriction must end after it begins, and begin after the one before, in the direction of travel.
problem.programme-mismatch: "${value} Bremshundertstel do not match the programme under “pzb”. Leave one of the two out."
problem.desk-but-moving: “desk” describes a standing vehicle; under “start”, speed must be 0.
problem.desk-but-ready: "With the GNT off the vehicle is not “ready”. Set state: cold under “start”."

problem.json-syntax: The JSON is malformed here or just after. Check commas, brackets and quotation marks (${detail}).
problem.list-too-long: “${key}” has ${count} entries. At most ${most} are possible.
problem.too-many-values: The file holds more than ${most} values.
problem.list-far-too-long: "This list is too long: it has more than ${most} entries."
problem.text-line-too-long: This line is longer than ${most} MB.
problem.too-many-marks: "The file holds too much: it has more than ${most} lines and punctuation marks in all."
problem.too-many-keys: There are more than ${most} keys on one level here. Entries of a list begin with “- ”.
problem.key-too-long: More than ${most} characters stand before the colon. Put a text with a colon in quotation marks.
problem.question-mark: A value cannot begin with a question mark. Put the text in quotation marks.
problem.too-many-aliases: The aliases (*) up to here stand for more than ${most} values in all.
problem.too-many-empty: Up to here, more than ${most} keys or entries lack a value. A decimal comma in braces counts as one; write points.
