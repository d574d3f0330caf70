coach.sifa-let-go: The Sifa is calling. Let the pedal go for a moment, and press it again.
coach.sifa-hold: The Sifa is calling. Press the pedal and hold it.
braking.sifa.pedal: You held the pedal for 35 s, or let it go for 5 s.
braking.end.sifa-pedal: The brake releases when you press the pedal anew.
controller.axis: Axis ${number}
controller.button: Button ${number}
