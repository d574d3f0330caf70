store.full: "${file} cannot be written, because the disk is full. Make some room; what is stored stays safe."
store.read-only: "${file} cannot be written or opened, because the file or its folder is read-only or barred. Lift the protection, or choose another folder."
store.damaged: "${file} is damaged, or is not a database of this program. The file is left as it is. Replace it with a backup, or rename it to start afresh."
store.too-new: "${file} comes from a newer version of Bogenschnell. The file is left as it is; open it with the newer version."
store.busy: "${file} is held by another program. Close that, and try again."
store.no-export: "${file} is not an export from Bogenschnell, or is damaged. Nothing was taken in."
store.missing: "${file}: the file or its folder is missing."
store.other: "${file} cannot be used (${detail})."

exam.title: Exam run

cli.results: list the stored runs
cli.flag.trainee: store the result under this name
cli.flag.trainee-only: only the runs of this person
cli.flag.trainee-window: train as this person
cli.flag.version: show the version
results.not-stored: The run was not stored.
results.none: No runs are stored.
results.head: "Date\tPerson\tExercise\tVehicle\tKind\tPoints\tResult"
person.bad-name: A name needs 1 to ${longest} characters, and no control characters.
layout.date: 2006-01-02
variant.short: BR ${class} · Ril 483.0301 (${edition})
mode.practice: Practice
mode.exam: Exam
mode.rewound: rewound
mode.by-model: by the model driver
mode.by-idle: without a driver
mode.by-script: by a script

record.version: Made with version ${version}.
record.run: "${name} · ${moment} · ${variant} · ${conditions}"
record.findings: Mistakes
record.merits: Done well
record.place: Place
record.time: Time
record.what: What happened, and what is right
record.rule: Source
record.training: Training record
record.as-of: "As of ${date}. Stored runs: ${runs}."
record.nothing: No run has been passed yet.
record.count: "Lessons passed: ${passed} of ${lessons}. Exam runs passed: ${exams} of ${taken}."
record.lesson: Lesson or run
record.date: Date
record.score: Points
record.conditions: Kind
record.how: For each lesson, the best passed run is listed. A run passes with at least 80 of 100 points and no critical finding. “Rewound” means that it was driven again from an earlier moment.
record.sign.place: Place, date
record.sign.instructor: Instructor's name and signature

deed.key: "Pressed: ${action}"
deed.battery.on: Battery switched on
deed.battery.off: Battery switched off
deed.breaker.on: ZUB circuit breaker switched on
deed.breaker.off: ZUB circuit breaker switched off
deed.isolate-gnt.on: GNT isolated with its Störschalter
deed.isolate-gnt.off: GNT Störschalter turned back to normal
deed.isolate-pzb.on: PZB isolated with its Störschalter
deed.isolate-pzb.off: PZB Störschalter turned back to normal
deed.direction: Direction switch turned to ${position}
deed.country: Country switch turned to ${position}
deed.view: Timetable “${view}” called up
deed.train-data: Train data entered
