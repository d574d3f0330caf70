evidence.title: Training record
evidence.title.group: Training record of the group
evidence.group: Group
evidence.instructor: Instructor
evidence.vehicle: Vehicle
evidence.class: Class ${class}
evidence.edition: Edition
evidence.period: Period
evidence.from-to: "${from} to ${to}"
evidence.made: As of
evidence.program: Program
evidence.any: all
evidence.name: Name
evidence.login: User name
evidence.planned-case: Case of the plan
evidence.tested: Case tested
evidence.result: Result
evidence.date: Date
evidence.points: Points
evidence.remarks: Remarks
evidence.version: Version
evidence.id: Id
evidence.plan: Plan
evidence.met: met
evidence.exam: Exam
evidence.exams: Exams
evidence.runs: Runs
evidence.driven: Driven
evidence.passed: Passed
evidence.must-pass: To be passed
evidence.mean: Mean points
evidence.pass-mark: Pass mark
evidence.fulfilled-on: Plan fulfilled on
evidence.shown: Cases shown
evidence.required: Cases required
evidence.beyond: "${title} (not in the plan)"
evidence.facts: Facts
evidence.fact: Fact
evidence.value: Value
evidence.reading: Explanation
evidence.notice: Notice
evidence.all-runs: All runs in the period
evidence.annex: "Annex: all runs in the period"
evidence.share: "${fulfilled} of ${members} have fulfilled the plan"
evidence.fulfilled: Plan fulfilled on ${date}
evidence.unfulfilled: "Plan not fulfilled: ${shown} of ${cases} cases shown"
evidence.no-plan: The group has no plan
evidence.with-hints: with hints
evidence.at-home: at home
evidence.given: added afterwards
evidence.how: A case counts as shown if a person passed it without hints in the period, with at least 80 of 100 points and no critical mistake. The latest such run is named. Practice and runs of an automatic driver do not fulfil the plan. The program cannot check who sat at the keys.
evidence.legend: Date = passed without hints; ${others}.
evidence.layout.day: 2 Jan
evidence.short.open: –
evidence.short.void: void
evidence.short.automatic: auto
evidence.short.failed: failed
evidence.short.practised: pract.
evidence.sign.member: Signature of the trainee
evidence.sign.instructor: Signature of the instructor
evidence.error.ending: "${about}: the name must end in .pdf, .csv, .xlsx or .zip."
evidence.error.ending.totara: "${about}: for Totara the name must end in .csv."
evidence.error.no-members: The group “${about}” has no members yet.
evidence.error.no-member: “${about}” is not in the group.
evidence.error.no-course: Give the short name of the course in Totara.
evidence.error.formula: A spreadsheet would read “${about}” as a formula. Leave out =, +, - or @ at the start, and after a comma or semicolon.
evidence.totara.rows: "Completions in the file: ${count}."
evidence.totara.left-out: "Left out, since they have no usable user name: ${names}."
evidence.totara.upload: When you upload it, choose comma, UTF-8, the date as year-month-day, and the grade as a percentage. The file follows Totara’s description, but has not been tried with any Totara.
cli.group.export: Save a group’s evidence as .pdf, .csv or .xlsx, or as .zip with a PDF for each member
cli.flag.member: for this member alone
cli.flag.totara: writes completions for the Totara course with this short name (untried)
cli.flag.totara-id: the ID number of that course
evidence.open: Evidence …
evidence.open.title: Save evidence
evidence.instructor.name: Instructor, as the evidence names them
evidence.whose: Whose record is it to be?
evidence.writing: Writing the evidence …
evidence.file.group: record
evidence.file.print: member records
evidence.file.zip: member records
evidence.file.xlsx: table
evidence.file.csv: table
tool.evidence.group: PDF of the group
tool.evidence.group.about: The table, the exams and your signature, with all runs as an annex.
tool.evidence.member: PDF for one member
tool.evidence.member.about: Each case of the plan, the exams and all runs, with lines for both signatures.
tool.evidence.print: All members in one PDF
tool.evidence.print.about: "For printing: each record begins on a new page."
tool.evidence.zip: One PDF for each member
tool.evidence.zip.about: "For the files: a zip folder in which each file has the member’s name."
tool.evidence.xlsx: Excel workbook
tool.evidence.xlsx.about: Table, runs and exams, each on a sheet.
tool.evidence.csv: CSV
tool.evidence.csv.about: The table, with one row for each member.
tool.evidence.totara: CSV for Totara
tool.evidence.totara.about: Course completions for the learning platform. Untried.
evidence.totara.about: The file has each member who fulfils the plan, by their user name. Enter that under “Members”, or let it come from the column “Username” of your list.
evidence.totara.name: Short name of the course
evidence.totara.id: ID number of the course
