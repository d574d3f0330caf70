seat.title: Join a class
seat.how: The instructor shows the address and the code on the projector.
seat.shared: What the instructor sees
seat.join: Join  ↵
seat.rejoin: Join again  ↵
seat.connecting: Connecting …
seat.joined: "In class: ${name}"
seat.leave: Leave the class
seat.leave.no: Stay in the class
seat.leave.question: The runs that you handed in stay with the instructor, and with you.
seat.leave.pending: A run has not reached the instructor yet. It is delivered when you join again under the same name.
seat.start: Start the run  ↵
seat.continue: Go on with the run  ↵
seat.offline: No connection to the instructor. You can drive on; it is handed in later.
seat.held: The instructor starts the run for all at once.
seat.task: Task ${number} of ${tasks}
seat.waiting: Connected. The next task appears here by itself.
seat.run: Run ${number}
seat.on-its-way: on its way to the instructor
seat.rejected: not accepted
seat.arrived: handed in

class.address: Address
class.code: Code
class.start.about: This computer will then accept connections from your network. If the firewall asks, allow private and public networks, since Windows 11 takes every new network for a public one. Under “Join a class”, the trainees type the address and the code that appear next. No internet is needed.
class.firewall.elsewhere: Can nobody get in? Allow incoming connections for Bogenschnell in this computer's firewall. That takes an administrator's rights, or your IT department.
class.firewall: Can nobody get in? Open “Windows Security”, “Firewall & network protection”, “Allow an app through firewall”, and allow Bogenschnell on private and public networks. That takes an administrator's rights, or your IT department.
class.unfinished: "The class of ${moment} was not ended (seats: ${seats}, runs: ${results}). If you resume it, its address and code still hold, and the seats connect by themselves."
class.resume: Resume
class.fresh: Begin afresh
class.own-server: Own server …
class.own-server.about: Only for training centres with their own NATS server. Whoever looks after it has these details (see classroom.md).
class.credentials: File with the credentials
class.roots: Certificate of the authority, if needed
class.starting: Starting the class …
class.ending: Ending the class …
class.end: End the class
class.end.no: Go on teaching
class.end.question: All seats are disconnected. Runs that are under way will not arrive. The class is kept with its debrief.
class.lock: Lock the room
class.unlock: Unlock the room
class.assign: Hand out a task …
class.pause: Pause all
class.start: Start all
class.go-on: Resume all
class.inject: Step in …
class.inject.short: Step in
class.mirror: Show the cab
class.mirror.waiting: This seat is not driving just now.
class.debrief: Debrief of the class
class.debrief.count: Debrief (${count})
class.away: To the tools
class.select: "Seats: ${count}. A click selects one; with none selected, all are meant. Ringed lamps are flashing."
class.offline: No connection to the server. The seats drive on.
class.to-all: for all
class.to-one: for ${name}
class.to-some: for ${count} seats
class.deselect: Clear the selection
class.remove: Remove the seat …
class.remove.question: "To be removed from the class: ${names}. Runs that were handed in are kept."
class.readmit: Admit again …
class.empty.title: Nobody is here yet
class.empty: The trainees choose “Join a class”, and type the address and the code from above.
class.nameless-seat: Trainee ${number}
class.mistakes: "Mistakes: ${count}"
class.seat.offline: Not connected
class.seat.braking: Forced braking
class.seat.idle: No task
class.seat.waiting: Waits for the start
class.seat.ready: Reads the briefing
class.seat.driving: Driving
class.seat.finished: Finished
class.assign.title: Hand out a task
class.assign.what: Task
class.assign.exercise: Lesson or scenario …
class.assign.course: Course or chapter …
class.assign.exam: Drawn exam …
class.assign.exams: "Exam runs: ${count}"
class.assign.nothing: Nothing chosen yet
class.assign.chosen: "${title} · runs: ${count}"
class.assign.send: Hand out
class.assign.sending: Handing the task out …
option.mode: Kind
option.mode.no: Practice with hints
option.mode.yes: Exam without hints
option.seeds: What is drawn, such as the place of the fault
option.seeds.no: The same for all
option.seeds.yes: Different for each
option.start: Start
option.start.no: On my signal
option.start.yes: Each in their own time
class.taken: "${what}. Taken by ${taken} of ${sent}."
class.no-results: No run has been handed in yet.
class.from-home: "At home: ${title}"
class.stretches: Different stretches; the kilometres count from the start of each run.
class.passed: "${passed} of ${runs} passed"
class.common: Most common mistakes
class.flawless: Nobody made a mistake.
class.share: "${runs} of ${all}"
class.hide-names: Hide the names
class.take-in: Take in runs from home …
class.grading: Grading the runs again …
class.taken-in: "Runs of ${name} newly taken in: ${added}."
class.taken-in.earlier: "Of these, from version ${version}: ${count}."
class.export: Export the results …
class.export.full: "${format}, in full"
class.export.pass-fail: "${format}, pass or fail only"
class.format.csv: CSV for Excel
class.format.moodle: CSV for Moodle
class.format.xlsx: Excel workbook
class.format.pdf: PDF
seat.wait: Please wait …
seat.new-task: A new task is waiting in class.
seat.kept: not handed in; stored on this computer
room.locked: Room locked · ${address} · code ${code}
room.task: "Task: ${title}"
room.no-task: No task handed out yet
room.exam: Exam
room.reveal: Show the faults
room.conceal: Hide the faults
room.fault.hidden: Fault hidden
room.fault.coming: "To come: ${faults}"
room.fault.none: No fault
room.paused.all: Paused by you
room.paused.own: Paused at the seat
