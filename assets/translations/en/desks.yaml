coach.sifa-let-go: The Sifa is calling. Let the pedal go for a moment, and press it again.
coach.sifa-hold: The Sifa is calling. Press the pedal and hold it.
braking.sifa.pedal: You held the pedal for 35 s, or let it go for 5 s.
braking.end.sifa-pedal: The brake releases when you press the pedal anew.
controller.axis: Axis ${number}
controller.button: Button ${number}
desks.back: Back to the settings
controller.title: Controllers
controller.about: Game pads, throttle quadrants, pedals and home-built USB desks
controller.devices: Devices
controller.none: No controller is connected. Plug one in, and it appears here by itself.
controller.how: "A common game pad drives with no set-up. For anything else, choose a function on the right, and then move the lever or press the button. Each device keeps its own bindings.\n\nIf a device is unplugged during a run, it lets go of all keys, and the run pauses.\n\nRadio, reports and train data still take the keyboard or the mouse."
controller.state.absent: Not connected
controller.state.unused: Connected, without bindings
controller.state.own: Connected, with your own bindings
controller.state.pad: Game pad with the usual bindings
controller.clear: Delete the bindings
controller.reset: Restore the usual bindings
controller.reset.question: The present bindings of “${name}” will be lost.
controller.bindings: Bindings
controller.column.function: Function
controller.column.input: Control
controller.column.now: Position
controller.function.power: Power lever
controller.function.brake: Brake lever
controller.function.power-brake: Power and brake on one axis
controller.function.sifa-pedal: Sifa pedal (held)
controller.function.direction: Direction switch at ${position}
controller.now.closed: Operated
controller.now.open: Not operated
controller.now.zero: At zero
controller.now.power: Power ${percent}%
controller.now.brake: Brake ${percent}%
controller.learn.lever: Now move the lever that is to have this function.
controller.learn.button: Now press the button or the pedal, or turn the switch on. If it is on already, turn it off and on again.
controller.displaced: "No longer bound because of this: ${functions}."
controller.mark: "Step ${step} of ${steps}: ${what} Then press Return."
controller.mark.zero: Put the lever at zero.
controller.mark.released: Put the lever where the brake is released.
controller.mark.middle: Put the lever at zero, between power and brake.
controller.mark.power: Put the lever at full power.
controller.mark.brake: Put the lever at the very end of the brake.
controller.mark.take: Take this position
controller.mark.absent: The device is no longer connected.
controller.mark.unusable: The positions lie too close together, or on the same side of zero. Please begin again.
controller.inverted: Sense
controller.inverted.no: As learnt
controller.inverted.yes: Inverted
controller.follows: Kind
controller.follows.no: Push button
controller.follows.yes: Switch that stays
controller.dead-zone: Dead zone at zero
controller.dead-zone.value: "${number}% of the travel"
controller.dead-zone.none: "None"
controller.notches: Notches
controller.notches.value: "${number}"
controller.notches.none: Stepless
controller.emergency: At the end of the brake
controller.emergency.no: Full service brake
controller.emergency.yes: Emergency brake
controller.relearn: Learn again
controller.calibrate: Calibrate
controller.remove: Remove
controller.done: Done
controller.plugged: “${name}” is ready. Levers and switches act once you move them.
controller.unplugged: “${name}” is no longer connected. Plug it in again, or drive on with the keyboard.
pad.left-x: Left stick, sideways
pad.left-y: Left stick, up and down
pad.right-x: Right stick, sideways
pad.right-y: Right stick, up and down
pad.lt: Left trigger (LT)
pad.rt: Right trigger (RT)
pad.a: A (bottom)
pad.b: B (right)
pad.x: X (left)
pad.y: Y (top)
pad.lb: Left bumper (LB)
pad.rb: Right bumper (RB)
pad.back: Back / Select
pad.start: Start
pad.guide: Home
pad.left-stick: Press the left stick
pad.right-stick: Press the right stick
pad.up: D-pad up
pad.right: D-pad right
pad.down: D-pad down
pad.left: D-pad left
zusi.title: Zusi interface
zusi.about: For displays and desks that speak Zusi 3's TCP protocol
zusi.untried: The interface was built from public clients, and has not been tried against Zusi itself. It passes on only what can be seen and heard in the cab.
zusi.switch: Interface
zusi.off: "Off"
zusi.on: "On"
zusi.port: Port
zusi.port.which: A number from 1024 to 65535. Zusi uses 1436.
zusi.port.bad: “${value}” is not a number from 1024 to 65535.
zusi.access: Who may connect?
zusi.local: Only this computer
zusi.network: Anyone on the network
zusi.local.means: The protocol has no password. Any program on this computer can watch the run and work the train. Other computers cannot reach the interface.
zusi.network.means: The protocol has neither a password nor encryption. Whoever can reach this computer on the network can watch any run, pause it and work the train, in an exam too. Choose this only on a network that you trust.
zusi.open.title: Open the interface to the network?
zusi.open: Open to the network
zusi.state.off: The interface is off.
zusi.state.local: Ready at the address 127.0.0.1
zusi.state.network: "Ready at: ${addresses}"
zusi.cannot-listen: The Zusi interface cannot open ${address}. Perhaps Zusi or a second Bogenschnell runs there already. (${detail})
zusi.no-clients: No display or desk is connected.
zusi.clients: "Connected: ${names}"
zusi.last: "Last worked: ${control}, notch ${notch}"
zusi.desk-lost: The connection to the desk is lost. Connect it again, or drive on with the keyboard.
zusi.control.power: Power lever
zusi.control.brake: Driver's brake valve
zusi.control.dynamic: Dynamic brake
zusi.control.direct: Direct brake
zusi.control.direction: Direction switch
zusi.control.sifa-pedal: Sifa pedal
zusi.free-control: Fahrpultintern ${number}
zusi.unknown-control: control ${number} (which does nothing here)
zusi.notches: Notches of the levers
zusi.notches.how: Enter the notch that the desk sends in each position; the last one received is shown on the left. Leave empty what a lever does not have.
zusi.zero: Zero
zusi.full-power: Full power
zusi.full-brake: Full service
zusi.free: The GNT and further keys
zusi.free.how: Zusi has no commands for these, but 20 spare keys called “Fahrpultintern” 1 to 20. In front of each function, enter the number that your desk sends for it.
zusi.reset: Usual mapping
zusi.reset.question: Your own notches and keys will be lost.
zusi.trouble: "${row} has not been taken over yet: ${cause}"
zusi.trouble.number: Only whole numbers from ${lowest} to ${most} will do.
zusi.trouble.zero: Its zero is missing.
zusi.trouble.order: Power and brake must lie on different sides of zero, and the emergency brake beyond full service.
zusi.trouble.direction: Each position needs a notch of its own.
cli.zusi: Drive in real time without a window, for displays and desks with Zusi 3's protocol
cli.zusi.more: The first line of the output gives the address, and the last the result. Ctrl+C ends the run. Notches and keys are mapped as in the app's settings.
cli.zusi.flag.listen: "`ADDRESS`, by default 127.0.0.1:1436; port 0 takes a free one. With 0.0.0.0, anyone on the network can watch and drive without a password"
cli.zusi.flag.driver: "`DRIVER`: model follows the rules, idle does nothing; without it the desks drive"
cli.zusi.bad-address: “${value}” is not a valid value for --listen. It takes an IP address with a port, such as 127.0.0.1:1436.
cli.zusi.no-settings: "The mapping of the notches in ${file} cannot be read: ${detail}"
controller.plugged.pad: "Game pad: RT/RB power, LT/LB brake, A Sifa, B Wachsam, X Frei, Y Befehl"
