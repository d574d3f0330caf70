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
home.vehicle: Vehicle
home.edition: Edition of Ril 483.0301
home.lessons: Lessons
home.how: Click one, or choose with ↑ ↓ and open with ↵
home.length: "${km} km"
home.open: Open a scenario …
home.help: Help (F1)
vehicle.612: 612 (buzzer)
vehicle.411: 411 (voice)
edition.2025: 2025 (current)
edition.2014: "2014"
problems.title: The file cannot be opened
problems.subtitle: Each line gives the file, the line number and the cause.

briefing.task: Your task
briefing.general: "Drive by the timetable: by column 2b while Ü is lit, and by column 2a otherwise. Handle and report faults as Ril 483.0301 says."
briefing.goals: Goals
briefing.route: Drive from km ${from} to km ${to}, keeping to the rules
briefing.grading: You start with 100 points, and pass with 80 or more if no mistake was critical. Hints above the track guide you through the run.
briefing.keys: The main keys
briefing.mouse: Every key is shown on the desk too. The mouse works everything as well.
briefing.start: Start the run  ↵

drive.model: Model run
drive.train: Train ${number}
drive.train-unnamed: Practice train
pause.title: Paused
pause.resume: Resume (Esc)
pause.restart: Start again
pause.finish: Stop and debrief
pause.leave-model: Back to the debrief

report.to: To whom?
report.what: What is the fault?
report.where: Where?
report.send: Send
report.moving: The train keeps moving.
report.no-subject: Please choose the fault.
report.no-km: Please enter the kilometre.
report.receipt: "${to}: “Understood. ${fault}, kilometre ${km}.”"
recipient.operations.name: Operations control
recipient.operator.name: Your operator
recipient.operations: operations control
recipient.operator: your operator

fault.datapoint-missing: Transmission fault
fault.reception-lost: No reception
fault.reception-unreliable: Unreliable reception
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
fault.pzb-link: PZB link failure
fault.lamp-dark: Lamp stays dark
fault.ue-implausible: Ü lit implausibly
fault.ue-stuck: Ü lit while isolated
fault.brake-stuck: Brake will not release
fault.service-brake-ineffective: GNT brake ineffective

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
