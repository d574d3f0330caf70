homework.error.damaged: "${file} is damaged, or no file of a homework. Have it sent again."
homework.error.task: "${file}: this version cannot open one of the tasks. You need the same version as your instructor."
homework.error.not-homework: "${file} is a hand-in for the instructor, not a homework."
homework.error.not-handin: "${file} is the homework itself. “Hand in” makes the file for the instructor."
homework.error.unknown: "${file} belongs to the homework “${title}”, which was not set on this computer, or has been deleted. Whoever keeps the group can take it in."
homework.named: "Homework: ${title}"
homework.due-on: Due on ${date}
homework.state.saved: hand-in saved
homework.state.overdue: overdue
homework.state.hand-in: hand in now
homework.debrief: Debrief
homework.drive: Drive
homework.drive.again: Again
homework.once: You have one try at this run.
homework.how: You may repeat each task. The best run counts; your instructor sees all of them.
homework.how.exam: You have one try at each run. Breaking off fails it, and a new start after closing the window is noted.
homework.hand-in: Hand in …
homework.hand-in.title: Save the hand-in
homework.hand-in.about: This saves a file for you to send to your instructor. It holds your name and your runs for this homework, and nothing else.
homework.hand-in.not-yet: You can hand in once you have driven a task.
homework.hand-in.saved: "Tasks driven: ${driven} of ${tasks}. Now send this file to your instructor: ${file}"
homework.who: By which name does your instructor know you?
homework.who.other: I am not on the list
homework.who.other.about: You enter your name, and are added to the group.
homework.put-away: Remove …
homework.put-away.title: Remove the homework?
homework.put-away.question: It leaves your home screen. Your runs stay stored, and if you open the file again you go on where you were.
groups.tab.homework: Homework
homework.open.title: Open a homework or a scenario
homework.set: Set homework
homework.none: No homework yet
homework.steps: "You choose tasks or an exam and a due date, and send everybody the same file. The trainees open it in Bogenschnell, drive, and send one file back. Drop those files on the window, all at once if you like: your computer grades each run again, and enters it in the table."
homework.card: have handed in “${title}”
homework.card.drop: Drop the files here to take them in
homework.tasks: "Tasks: ${count}"
homework.take-in: Take in hand-ins …
homework.take-in.title: Take in hand-ins
homework.take-in.folder: This folder has ${count} hand-ins. What has been taken in before does not count twice.
homework.take-in.all: Take in all
homework.take-in.one: Only this one
homework.taken-in: "Files taken in: ${taken} of ${files}."
homework.receipt: "✓ ${name}, “${title}”. New runs: ${added}."
homework.receipt.known: "✓ ${name}, “${title}”: had been taken in already."
homework.receipt.empty: "! ${name}, “${title}”: the file holds no run."
homework.receipt.marked: "Of those, with a remark: ${count}."
homework.receipt.new: New in the group; merge a second spelling under “Members”.
homework.save-again: Save the file again …
homework.details: Tasks and due date …
homework.missing: not handed in yet
homework.late: late
homework.marked: with a remark
homework.nothing-from: Nothing has been taken in for “${title}” yet.
homework.postpone: Change the date …
homework.postponed: The date is changed. The trainees see it once you save and send the file again; they keep their runs.
homework.delete: Delete …
homework.delete.title: Delete the homework?
homework.delete.question: Runs that were taken in stay in the table. No further hand-in can be taken in afterwards.
homework.numbered: Week ${number}
homework.title: Title, which the trainees see
homework.due: Due on
homework.due.past: The due date is in the past.
homework.what: Single tasks, or one exam
homework.add: Lessons or scenarios …
homework.add.missing: Open cases of the plan
homework.add.missing.none: The plan has no lesson that anybody has yet to show. Set a check ride as an exam by blueprint.
homework.other-vehicle: "other vehicle: does not count for the plan"
homework.no-hints: Without title or hints, as often as they like. A passed run counts for the plan.
homework.hints: With briefing and hints, as often as they like. A passed run counts as “practised”.
homework.no-tasks: Choose at least one task, or an exam.
homework.save: Save the file …
homework.save.title: Save the homework
homework.saved: Send all members the file ${file}. They drop it on the window of Bogenschnell, or choose “Open a file” there. Besides the tasks it holds the names of the group.
homework.due.outside: The due date is outside the group’s period (${from} to ${to}). Only runs in the period count for the plan. You can change the period under “Plan”.
