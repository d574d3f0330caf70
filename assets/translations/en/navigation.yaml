sections.practise: Practise
sections.instruct: Instruct
section.lessons: Lessons
section.exam: Exam
section.drills: Quick drills
section.free: Free driving
section.free.about: Drive a line without a task, or show the GNT on the test bench
section.progress: Progress
section.reference: Reference
section.class: Join a class
section.teaching: Class
section.teaching.about: With a class on the network, or with one trainee at one computer
section.scenarios: Scenarios
section.scenarios.about: Make exercises of your own, and order them into courses
section.lines: Lines
section.lines.about: Lines of your own, for scenarios and free driving
section.settings: Settings
section.settings.about: Language, sound, window and keys
section.people.about: Each person has their own progress
exam.how: How the exam run goes
exam.marks: How it is marked
exam.vehicle: Your vehicle
drills.how: How a round goes
drills.leave: End the round
tool.running-class: Back to the running class
tool.running-class.about: Shows the address, the code and all seats again.
teaching.steps: How a class goes
teaching.step.start: Start
teaching.step.start.about: Your computer shows an address and a code. The trainees type both under “Join a class”.
teaching.step.assign: Hand out tasks
teaching.step.assign.about: Give a task to all seats, or to some.
teaching.step.watch: Watch and step in
teaching.step.watch.about: Each seat shows its speed, lamps and mistakes. You can put a cab on the projector, and inject faults.
teaching.step.debrief: Debrief together
teaching.step.debrief.about: All runs lie in one chart, with the commonest mistakes below it. The results can be exported.
