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
