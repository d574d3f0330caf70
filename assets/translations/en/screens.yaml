language: English
variant: Class ${class} · ${unit} · Ril 483.0301 (${edition})
app.disclaimer: Bogenschnell is a part-task trainer. It is not approved by DB or any authority, and replaces neither the rulebooks nor training.
app.no-sound: No sound device was found. The program runs without sound; every sound appears as a caption.
app.no-display: No display can be reached, so no window can be opened. Without one, “bogenschnell run tilt” drives a lesson in the terminal.
app.no-opengl: "The window needs OpenGL 2.1, which is missing here, as it is over remote desktop. Start the program at the computer itself, or install the graphics driver (Linux: libgl1-mesa-dri)."
app.settings-unreadable: "${file} cannot be read (${detail}). The defaults apply, and the file is left as it is."
app.settings-unsaved: Your choice holds only until you quit, because ${file} cannot be saved (${detail}).
button.home: All lessons
button.open: Open
button.cancel: Cancel

home.subtitle: A trainer for the GNT, after Ril 483.0301
home.headline: Meet the faults before they meet you
home.introduction: The GNT supervises tilting trains, which take curves faster than others. Here you drive, meet its lamps, sounds and faults, and learn afterwards the reason and the paragraph behind every point you lost.
home.edition: Edition of Ril 483.0301
home.how: Click, or choose with the arrow keys and open with ↵
home.length: "${km} km"
home.changed: "${standing} · changed, due"
home.open: Open a file …
home.help: Help (F1)
vehicle.612: "Class 612: ZUB 262, buzzer, display with key “St”"
vehicle.411: "Class 411: seven-car ICE T, voice, softkeys"
edition.2025: 2025 (current)
edition.2014: "2014"
problems.title: The file cannot be used as it is
note.capped: Column 2b gives more than 160 km/h. The GNT supervises 160 km/h at most there (Ril 483.0301 of 2014, 3 (1)), so the column is capped.
note.in-file: "${file}: note: ${note}"
note.out-of-service: Under the 2025 edition the BR 611 is out of GNT service (Ril 483.0300 4 (1)). It runs here all the same, for practice.
note.out-of-service.short: Out of GNT service (Ril 483.0300 4 (1)); it runs here all the same.

briefing.task: Your task
briefing.skill: A major mistake in it counts as critical.
briefing.general: "Drive by the timetable: by column 2b while Ü is lit, and by column 2a otherwise. Handle and report faults as Ril 483.0301 says."
briefing.goals: Goals
briefing.route: Drive from km ${from} to km ${to}, keeping to the rules
briefing.grading: You start with 100 points, and pass with 80 or more if no mistake was critical. Hints above the track guide you through the run.
briefing.keys: The main keys
briefing.mouse: Every key is shown on the desk too. The mouse works everything as well.
briefing.start: Practise  ↵

drive.model: Model run
drive.train: Train ${number}
drive.train-unnamed: Practice train
pause.title: Paused
pause.resume: Resume (Esc)
pause.restart: Start again
pause.finish: Stop and debrief
pause.leave-model: Back to the debrief

report.no-km: Please enter the kilometre.
report.to-dispatcher: Report to the dispatcher …
recipient.operations.name: Operations control
recipient.operator.name: Your operator (company)
recipient.operations: operations control
recipient.operator: your operator

fault.datapoint-missing: Transmission fault
fault.reception-lost: Transmission fault
fault.reception-unreliable: Transmission fault
fault.coil-antenna: Coil antenna fault
fault.balise-antenna: Balise antenna fault
fault.test-fails: Function test failed
fault.not-ready: GNT not ready
fault.tilt: Tilting system fault
fault.mg-brake: Track brake fault
fault.dynamic-brake: Dynamic brake fault
fault.mvb: MVB failure
fault.odometry: Odometry failure
fault.gnt-unit: GNT unit failure
fault.pzb-unit: PZB failure
fault.pzb-link: PZB interface fault
fault.lamp-dark: Lamp stays dark
fault.ue-implausible: Ü lit implausibly
fault.ue-stuck: Ü lit while isolated
fault.brake-stuck: Brake will not release
fault.service-brake-ineffective: No forced service braking

debrief.title: "Debrief: ${title}"
debrief.time: Running time ${time}
debrief.score: "${score} of 100 points · ${verdict} · running time ${time}"
debrief.passed: Passed
debrief.failed: Not passed
debrief.main: What matters most
debrief.flawless: A run without a mistake
debrief.flawless.advice: Below is what you did right, and the background to it.
debrief.again: Drive again
debrief.next: Next lesson
debrief.model: Watch the model run
debrief.background: Background
debrief.cost: "${what} (${severity}, −${points})"
debrief.km: km ${km}
severity.critical: critical
severity.major: major
severity.minor: minor
chart.driven: driven
chart.supervised: supervised by the GNT
vehicle.610: "Class 610: ZUB 122, buzzer, no display"
vehicle.611: "Class 611: ZUB 262, buzzer, no GNT texts"
vehicle.415: "Class 415: five-car ICE T, voice, softkeys"
chapter.running: Normal running
chapter.pzb: PZB 90 and Sifa
chapter.start-faults: Faults when switching on
chapter.transmission: Transmission faults
chapter.vehicle-faults: Faults under way
chapter.exemption: Without a working PZB, with too little brake power
chart.temporary: temporary

reading.km: km ${value}
reading.percent: "${value} Brh"
reading.length: "${value} m"
traindata.sheet: Brake sheet
traindata.sheet.percent: "Bremshundertstel (brake percentage)"
traindata.sheet.length: "${length} m, units: ${units}"
traindata.minimum.programme-u: "Needed for programme U"
traindata.minimum.substitute-data: "PZB substitute data, fixed"
traindata.minimum.lzb-data: "LZB default data"
traindata.programmes: Programme O from 111, M from 66 to 110, U up to 65 Brh
traindata.percent: Brake percentage
traindata.length: Train length
traindata.keys: "Keys: ↑ ↓ and 0–9"
traindata.enter: Enter
traindata.locked: The PZB runs on substitute data and takes no entry.
traindata.moving: Train data can be entered only at standstill.
traindata.implausible: Possible are 1 to ${percent} Brh and ${shortest} to ${longest} m.
traindata.receipt: Train data taken over. The PZB supervises in programme ${programme}.
chart.limit: signal, restriction or fault
drive.model.hint: "Model run: ${hint}"
drive.model.watching: "Model run: you are watching."
traindata.copy: As on the sheet
briefing.view: Call up the timetable view that matches Ü within 15 s ({timetable})
home.open.title: Open a scenario file (.yaml)
home.edition.only: The 2025 edition does not cover the ZUB 122
verbatim: "${words}"
button.save: Save
button.back: Back
button.remove: Remove
button.choose: Choose a file …
app.failed: That did not work
app.saved: Saved
app.in-memory: You can drive, but results last only until the program ends; export them before that, by your name at the bottom left.
app.run-unsaved: The run is not stored yet. The program tries again after the next run, and when it ends.
app.crashed: Bogenschnell was ended by an error last time. Your results are safe. The report is in ${file}.
home.exam: Exam run
home.own: Your own scenarios
home.course: "Course: ${title}"
briefing.watch: Watch first
briefing.keep: Add to the catalogue
briefing.kept: The scenario is now among the lessons, under “Your own scenarios”.
briefing.open-route: Drive from km ${from} for as far as you like, up to km ${to}
briefing.tour: This run shows you the controls step by step. It is not graded.
briefing.bench: The slider on the desk sets the speed; no brake changes it. That lets you show lamps and sounds at leisure. Faults are put in at the instructor's console. Nothing is graded.
manner.practice: Practice
manner.exam: No hints
manner.watch: Model run
manner.tour: Not graded
manner.bench: Test bench
drive.taking-over: You take over from here.
drive.no-lapse: "No time-lapse: the run needs you just now."
pause.finish-free: End and see the debrief
pause.leave: Leave without a grade
pause.end: End the run
pause.console: Open the instructor's console
pause.held: The instructor has paused the run.
debrief.replay: Replay
debrief.pdf: Save as PDF
debrief.retry: Drive from before the mistake
debrief.intervention: Put in by the instructor
chart.derived: Column 2b (derived)
chart.capped: Column 2b (capped at 160)
timetable.capped: "* capped at 160"
chart.datapoint: Data point

files.name: File name or whole path
files.home: Home folder
files.desktop: Desktop
files.documents: Documents
files.downloads: Downloads
files.drive: "Drive ${letter}:"
files.computer: Computer
files.up: ↑  Parent folder
files.unreadable: "${file} cannot be read."
files.no-name: Choose a file, or type a name.
files.exists.title: Replace the file?
files.exists: "${file} exists already."
files.replace: Replace


settings.language: Language
settings.volume: "Volume: ${percent} %"
settings.quieter: Quieter
settings.louder: Louder
settings.appearance: Appearance (the cab stays dark)
settings.appearance.system: As the system
settings.appearance.light: Light
settings.appearance.dark: Dark
settings.scale: Scale; everything grows with the window
settings.window: Window
settings.full-screen: Full screen (F11)
settings.tour: Repeat the guided drive
settings.about: "Bogenschnell ${version}\nData folder: ${folder}"
settings.keys: Keys
settings.keys.how: Choose a row and press the new key. If it is taken, the two swap.
settings.keys.reset: Reset the keys
settings.key.title: "New key: ${action}"
settings.key.press: Press the key. Esc cancels.
settings.key.fixed: That key has a fixed job. Choose another.

free.title: "Free drive: ${line}"
free.line: Line
free.start: Drive freely
free.about: With hints and without faults, for as far as you like. The pause (Esc) ends the run and shows its debrief.
free.bench: Test bench
free.bench.about: A slider sets the speed. That lets you show on a projector when each lamp lights, and when the GNT steps in.
line.about: km ${from} to ${to} · ${kind}
line.plain: no GNT
line.gnt: with GNT
line.derived: with GNT, column 2b derived
line.capped: with GNT, column 2b capped at 160 km/h
line.border: with a border
option.state: Vehicle at the start
option.state.no: Ready to run
option.state.yes: Parked
option.sifa: Sifa
option.sifa.no: "Off"
option.sifa.yes: "On"
quoted: “${words}”
problems.in-line: "Line ${line}: ${words}"
pause.break-off.title: Break the run off?
pause.break-off: A run that is broken off is stored, and counts as not passed.
pause.break-off.yes: Break off the run
pause.break-off.no: Return to the run
briefing.cold: The vehicle is parked. Switch it on and test the GNT before you set off.
briefing.standing: The train stands ready to go.
briefing.moving: You take the train over on the move, at ${speed} km/h.
fault.test-no-venting: No pipe drop in the test
fault.test-no-refill: No refill after the test
fault.test-no-sound: No sound in the test
fault.pzb-braking: PZB forced braking
fault.standstill: Unscheduled stop
fault.withdrawal: Last report withdrawn
recipient.dispatcher.name: Dispatcher
