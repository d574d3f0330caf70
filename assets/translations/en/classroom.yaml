class.shared: The instructor sees your name and, while you drive an assignment, your cab with speed, place, lamps and mistakes, and can show it on the projector. Each run that you hand in is stored on the instructor's computer with all your inputs. Your other runs stay with you.
class.exam: Exam run
class.nameless: No name
class.no-network: This computer is on no network. Connect the Wi-Fi or a cable, and the address appears by itself.
class.awake: A class is running.

class.error.bad-address: “${about}” is not an address. One looks like 192.168.0.10:4222.
class.error.bad-name: Enter a name of at most 80 characters, without control characters.
class.error.unreachable: No class answers at ${about}. Check the address, and that you are on the same network. The instructor's firewall must allow Bogenschnell on public networks too (${detail}).
class.error.wrong-code: The code is wrong, or not that of the class at ${about}. It has 16 characters.
class.error.throttled: Too many wrong codes came from this computer. Wait a few seconds.
class.error.locked: The room is locked. Ask the instructor to open it.
class.error.full: The class is full.
class.error.removed: The instructor has removed this seat from the class.
class.error.name-taken: The name “${about}” is already taken. Add to it, or have the instructor remove the old seat.
class.error.other-version: The instructor has Bogenschnell ${about}, and you have ${version}. Both need the same version.
class.error.impostor: What answers at ${about} is not the instructor's machine. Your name and the secret part of the code were not sent. Tell the instructor.
class.error.ended: The class has ended.
class.error.not-taken: The instructor's computer cannot take the run. It stays among your own results.
class.error.no-such-task: The run belongs to no assignment that was begun.
class.error.already-hosting: "${about}: A class is already running with this data folder."
class.error.cannot-listen: The address ${about} cannot be opened. Another program may be using it (${detail}).
class.error.cannot-attach: The server ${about} does not take the class (${detail}).
class.error.bad-credentials: "${about}: These are no credentials from “bogenschnell class setup” (${detail})."
class.error.bad-roots: "${about}: No certificate can be read from it (${detail})."
class.error.bad-assignment: An assignment needs 1 to 200 practice or exam runs, and an exam needs a vehicle and edition that have a course.
class.error.no-such-seat: There is no seat “${about}”.

class.refusal.offline: The seat is not connected.
class.refusal.not-driving: The seat is not driving.
class.refusal.too-many: This run has been sent too many commands.

class.mark.scenario: drove another scenario
class.mark.seed: another seed
class.mark.rewound: rewound
class.mark.bench: test bench
class.mark.injected: injection not from the instructor
class.mark.left-out: the instructor's injection is missing
class.mark.ungraded: could not be graded again
class.mark.differs: the seat's grade differs
class.mark.restarted: exam begun again
class.mark.version: another program version
class.mark.earlier-rules: rules of version ${version}
class.mark.unchecked: not graded again
class.earlier-rules: Runs of version ${version} keep the points and the verdict of its rules. The program now grades differently, so it does not check them, and they cannot be compared with new runs.

class.export.bad-ending: "${file}: The name must end in .csv, .xlsx or .pdf."
class.export.moodle-ending: "${file}: For Moodle, the name must end in .csv."
class.export.title: Results of the class
class.export.summary: "As of ${date} · Trainees: ${trainees} · Runs: ${runs}"
class.export.method: The instructor's computer has graded each run again from its inputs. A run that left the assignment does not count.
class.export.absent: "Nothing handed in: ${names}"
class.export.time-layout: 2 Jan 2006 15:04
class.export.overview: Overview
class.export.runs: Runs
class.export.mistakes: Mistakes
class.export.common: Most common mistakes
class.export.name: Name
class.export.task: Task
class.export.task-points: "${task}: points"
class.export.task-passed: "${task}: passed (${passed}/0)"
class.export.at-home: "At home: ${title} (${vehicle})"
class.export.unassigned: "Not assigned: ${title}"
class.export.verdict: Result
class.export.void: Does not count
class.export.marks: Remarks
class.export.points: Points
class.export.claimed: Points at the seat
class.export.duration: Time
class.export.vehicle: Vehicle
class.export.edition: Edition
class.export.mode: Mode
class.export.mode-practice: practice
class.export.mode-exam: exam
class.export.driver: Automatic driver
class.export.finished: Finished
class.export.id: ID
class.export.first-cause: What matters most
class.export.km: km
class.export.severity: Severity
class.export.mistake: Mistake
class.export.example: Mistake (example)
class.export.rule: Rule
class.export.trainees: Trainees
class.export.times: Times

cli.class: A class on the network, without a window
cli.class.host: Host a class, with JSON lines for events and commands
cli.class.join: Take a seat, have the assignment driven, and hand it in
cli.class.setup: Write the files for a NATS server of your own
cli.class.address: ADDRESS
cli.class.folder: FOLDER
cli.class.flag.listen: "`ADDRESS` for the seats, such as :4222; port 0 takes a free one"
cli.class.flag.new: end an unfinished class instead of resuming it
cli.class.flag.server: "`ADDRESS` of your own NATS server; several with commas"
cli.class.flag.credentials: "`FILE` instructor.json for that server"
cli.class.flag.ca: PEM `FILE` of the authority that issued its certificate
cli.class.flag.assign: "`EXERCISE` for all who join: a lesson, a file, course or exam"
cli.class.flag.own-seeds: give each seat a seed of its own
cli.class.flag.code: "`CODE` of the class"
cli.class.flag.name: "`NAME` of the trainee"
cli.class.flag.pace: "`FACTOR` times real time (default 1)"
cli.class.server-flags: A server of your own needs --server and --credentials, and no --listen.
cli.class.set-up: "Put ${server} into the server's configuration with “include”.\nGive ${host} to the instructors. Keep both secret."
cli.class.resumed: "The class goes on. Seats: ${seats}, results: ${results}."
cli.class.bad-key: Unknown key ${key}.
cli.class.bad-value: "${key} has a value of the wrong kind."
cli.class.one-injection: inject needs exactly one of the keys fault, clear, signal, order, dispatcher and rail, or the weather with light and visibility_m.
cli.class.lost: No connection to the instructor. The run goes on, and is handed in later.
cli.class.back: Connected to the instructor.
cli.class.stopped: Stopped. The same command goes on from here.
cli.class.marked: "The host's remarks: ${marks}"
