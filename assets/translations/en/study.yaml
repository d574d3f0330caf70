store.full: "${file} cannot be written, because the disk is full. Make some room; what is stored stays safe."
store.read-only: "${file} cannot be written or opened, because the file or its folder is read-only or barred. Lift the protection, or choose another folder."
store.damaged: "${file} is damaged, or is not a database of this program. The file is left as it is. Replace it with a backup, or rename it to start afresh."
store.too-new: "${file} comes from a newer version of Bogenschnell. The file is left as it is; open it with the newer version."
store.busy: "${file} is open in another program. Close it there, and try again."
store.no-export: "${file} is not an export from Bogenschnell, or is damaged. Nothing was taken in."
store.missing: "${file}: the file or its folder is missing."
store.away: "${file} can no longer be reached. Plug the USB stick in again, or connect the drive; there is no need to restart."
store.unsaved.title: Runs that are not stored
store.unsaved: "Runs of ${name} that could not be stored in the data folder: ${count}. They are lost when the program ends. Save them somewhere else, as a file that you can import later."
store.unsaved.save: Save as a file
store.unsaved.discard: Discard the runs
store.other: "${file} cannot be used (${detail})."

exam.title: Exam run

cli.results: list the stored runs
cli.flag.trainee: store the result under `NAME`
cli.flag.trainee-only: only the runs of the person `NAME`
cli.flag.trainee-window: train as the person `NAME`
cli.flag.version: show the version
results.not-stored: The run was not stored.
results.none: No runs are stored.
results.head: "Date\tPerson\tExercise\tVehicle\tKind\tPoints\tResult"
person.bad-name: A name needs 1 to ${longest} characters, and no control characters.
layout.date: 2006-01-02
variant.short: Class ${class} · Ril 483.0301 (${edition})
mode.practice: Practice
mode.exam: Exam
mode.rewound: rewound
mode.earlier-rules: rules of version ${version}
mode.by-model: by the model driver
mode.by-idle: without a driver
mode.by-script: by remote control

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

person.guest: Guest
welcome.title: Welcome
welcome.name: Your name or a pseudonym
welcome.private: It stays on this computer, with your results.
welcome.no-name: Please type a name.
welcome.name-taken: Someone at this computer has that name already.
welcome.tour: A guided drive of two minutes shows you the controls. You can change everything later.
welcome.start: Start the guided drive  ↵
welcome.skip: Skip the guided drive

people.title: Who is training?
people.new: New person
people.where: "Everything stays on this computer, in ${folder}. An export takes all of a person's data along in one file: to another computer, or to the instructor."
people.export: Export …
people.export.title: Export the data of ${name}
people.exported: "Runs exported: ${runs}\n${file}"
people.import: Import from a file …
people.import.title: Import a person's data
people.merge: "${name} is at this computer already. Shall the runs from the file (${runs}) be added? Nothing is stored twice."
people.merge.yes: Merge
people.imported: "Runs of ${name} in the file: ${runs}. New among them: ${added}."
people.delete: Delete …
people.delete.title: Delete ${name}?
people.delete.question: All runs and the progress of this person are deleted from this computer, their runs in groups too. This cannot be undone, so first export what you want to keep.
people.delete.yes: Delete for good

tour.title: Guided drive
tour.step: "${number}/${steps}  ${words}"
tour.power: "Set off: hold {power-up} until the power lever is all the way forward, or push it with the mouse."
tour.dial: The large needle shows your speed. In practice, red marks what the vehicle supervises. Speed up to 50 km/h.
tour.coast: Take the power right off (hold {power-down}). The train rolls on.
tour.timetable: "On the right is the timetable. Read it from the bottom up: the blue row is your train, and above it comes what lies ahead. The large figure applies. The next step comes in a moment."
tour.view: While the blue lamp Ü is lit, you may drive by column 2b. Then call up the timetable “for GNT” ({timetable}).
tour.wachsam: With “Wachsam” you confirm to the PZB, within 4 s, that you have seen a signal at caution; the horn sounds meanwhile. Try it ({wachsam}).
tour.frei: The Freitaste ends some supervisions. The lessons tell you when that is a duty, and when it is forbidden. Try it here ({frei}).
tour.report: Faults are reported by radio. Open the list ({report}); the train runs on meanwhile.
tour.close: "On the left screen, digits choose whom you call, what you observed and what you did. Nothing is wrong today: close the list with Esc."
tour.brake: "Brake to a stop: hold {brake-up}. The red emergency brake is for emergencies."
tour.release: Release the brake again (hold {brake-down}). The train does not pull while it is on.
tour.help: That is all. Use {pause} to pause any run, {help} to have every lamp explained, and {time-lapse} to speed through empty stretches.
tour.done.title: You know the controls
tour.done: "From now on the button “Next” leads you through the course: first to what went wrong, then to repeats that are due, then to something new. You can watch each lesson being driven first."
tour.first: Open the lesson

next.passed: "${passed} of ${lessons} lessons passed"
next.went-wrong: Next, because it went wrong last time
next.changed: Next, because the lesson has changed since you passed it
next.due: Next, because its repeat is due
next.untried: Next, and new to you
next.exam: Nothing is due. Time for an
next.button: Next
level.new: New
level.shaky: Needs work
level.passed: Passed
level.firm: Firm
level.mastered: Mastered
progress.map: What you have mastered
progress.point: Point at a lesson to see more. A click opens it.
progress.due: due
progress.changed: due, because the lesson has changed since
progress.due-on: due on ${date}
progress.untried: Not driven yet. A lesson rises a level when you pass it again some days later.
progress.standing: "${level} · runs: ${runs} · last with ${score} points on ${date} · ${due}"
progress.exams: Your latest exam runs
progress.not-ready: Pass five in a row, and you are well prepared.
progress.ready: "Five passed in a row: you are well prepared."
progress.record: Training record as PDF …
progress.history: Your runs
progress.newer: Newer
progress.older: Older
progress.no-runs: Each run will be listed here with its debrief and replay, once you have finished one.

exam.briefing: "You drive without hints. A fault may occur, or none: it is drawn at random, and so is the line."
exam.grading: You start with 100 points, and pass with at least 80 if no mistake was critical. Breaking off counts as a fail.
exam.start: Start the exam run  ↵
exam.no-help: There is no help in an exam.
exam.another: Next exam run
exam.practise: Practise its lesson
exam.drew: "The fault of this run: ${fault}"
exam.drew-nothing: No fault occurred on this run.

replay.play: Play
replay.pause: Pause
replay.faster: Four times as fast
replay.model: Lay the model run over it
replay.how: Drag in the chart, or the slider. ← and → jump 5 s, and Space plays.
replay.inexact: The vehicle now behaves differently. You see the stored places, speeds and lamps, and cannot drive on from here.
replay.drive: Drive on from here
