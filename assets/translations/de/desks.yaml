coach.sifa-let-go: Die Sifa meldet sich. Lassen Sie das Pedal kurz los, und treten Sie es wieder.
coach.sifa-hold: Die Sifa meldet sich. Treten Sie das Pedal, und halten Sie es.
braking.sifa.pedal: Sie haben das Pedal 35 s lang gehalten oder 5 s lang losgelassen.
braking.end.sifa-pedal: Die Bremse löst, wenn Sie das Pedal neu treten.
controller.axis: Achse ${number}
controller.button: Taste ${number}
