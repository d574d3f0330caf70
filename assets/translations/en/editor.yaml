tool.new: New scenario
tool.new.about: Choose vehicle and line; put in signals, stops and faults; write the briefing.
tool.lesson: Adapt a lesson
tool.lesson.about: Start from a copy of a lesson, with its texts.
tool.file: Edit a scenario file
tool.file.about: Open a file that you were given. You edit a copy.
tool.import: Import a line
tool.import.about: From a timetable sheet (Excel, CSV), from OpenStreetMap, or from TTOBench and railtoolkit data.
tool.template: Template for a timetable sheet
tool.template.about: "A sheet to fill in: kilometres, columns 2a and 2b, gradients, stations, signals, restrictions and times."
tool.course: New course
tool.course.about: Put lessons and your own scenarios in an order.
tool.console: Instructor's console
tool.console.about: A second window, to step into a run under way.
tool.class: Start class
tool.class.about: Trainees on the same network join; you hand out tasks and see them all.
template.file: Timetable sheet
template.xlsx: For Excel (.xlsx)
template.csv: As CSV
instructor.where: The files are in ${folder}.
instructor.scenarios: Scenarios
instructor.courses: Courses
instructor.lines: Lines
instructor.none: None yet.
instructor.broken: The file cannot be read.
instructor.problems: Show errors
instructor.edit: Edit
instructor.drive: Drive
instructor.use: Build on it
instructor.delete: "${file} will be deleted. Stored runs are kept."
import.preview: Preview of the line
import.laid: "Sections of column 2a: ${speeds}. Stations: ${stations}. Laid out with them are data points (${datapoints}), Lf boards (${boards}) and PZB magnets (${magnets}). Ahead of the first data point and beyond the last, column 2a applies."
import.keep: Keep the line
import.keep-and-edit: Keep it and build a scenario
course.title: Course
course.length: "Exercises: ${count}"
course.missing: "${name} (missing)"
course.add: Add exercises …
course.incomplete: A course needs a title, and at least one exercise.

editor.title: Scenario editor
editor.untitled: New scenario
editor.copy: "${title} (copy)"
editor.unsaved: Not saved
editor.undo: Undo
editor.redo: Redo
editor.test: Test
editor.try: Try it yourself
editor.hand-out: Hand out
editor.hand-out.title: Hand out as one file, line included
editor.name: Title
editor.diagram: "Click in a lane: new entry · drag: move it"
editor.what: What happens?
editor.when: When?
editor.or: or
editor.another: Or …
editor.random: "With “to”, each run draws a value in between; with “Or …”, one of several faults. “Curable”: the rulebook's remedy works."
editor.teaching: The lesson's texts …
editor.teaching.drop: Remove the hints
editor.teaching.keep: Keep them
editor.teaching.about: Hints, goals and the debrief's explanation are still those of the lesson. Remove them if they no longer fit your events; the general hints stay.
editor.fine: ✓ No problems. “Test” shows whether the run can be passed, and whether each event happens.
editor.problems: Mend these problems first
editor.ask.title: Save the changes?
editor.ask: Your changes are not saved yet.
editor.discard: Discard
editor.go-on: Go on editing
trigger.km: At a place
trigger.time: After a time
trigger.speed_above: Faster than
trigger.speed_below: Slower than
trigger.after: After an event
trigger.when: On a condition
trigger.until: to
trigger.seconds: "${value} s"
trigger.km.short: km ${value}
trigger.time.short: after ${value} s
trigger.speed_above.short: above ${value} km/h
trigger.speed_below.short: below ${value} km/h
trigger.after.short: after event ${value}
trial.fine: Test passed
trial.warning: The test has found something
trial.passed: "Runs by the model driver: ${runs}, passed: ${passed}. Running time about ${minutes} min."
trial.loses: "Even he loses points, at ${place}: ${what}"
trial.fails: "As it stands, the run probably cannot be passed. At ${place}: ${what}"
trial.missed: Event ${number} fails to happen in ${times} of ${runs} runs. Check when it is to happen.
trial.unseen: The fault of event ${number} does not show in ${times} of ${runs} runs. Some show only in the function test, at a data point, or after a forced braking.
editor.class: Class ${class}
editor.line.question: On another line, start and end are dropped, as are stops, times and restrictions, events at signals, hints and goals, and your changes to this line.
editor.line.change: Change the line
editor.metres.bad: “${typed}” is not a number from ${least} to ${most}.
