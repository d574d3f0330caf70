package panel

// Message is a text on the diagnosis display. The wording is in the translations.
type Message uint8

// The messages, in the order in which a display lists them. FaultWaiting stands for a fault message that
// the key "St" has yet to call up.
const (
	AcknowledgeTransition Message = iota
	BaliseFault
	TransitionFault
	CoherenceFault
	PZBDisturbed
	KVBDisturbed
	CoherenceAtTransition
	PZBDefective
	ForeignDefective
	SwitchRefused
	TransitionBraking
	FaultWaiting
	TransmissionFault
	CoilAntennaFault
	BaliseAntennaFault
	TestFailed
	NotReady
	TiltFault
	MgBrakeFault
	DynamicBrakeFault
	MVBFault
	OdometryFault
	GNTUnitFault
	PZBUnitFault
	PZBLinkFault
	GNTIsolated
	PZBIsolated
	TestDue
	TestRunning
	TestFinished
	Resetting
	ToPZB
	ToForeign
	ToGermany
	ToFrance
	TractionChanging
	TestRefused
	TestExpired
	TestOverdue
	SifaFault
	BrakePercentLow
	WheelsSlip
	messageCount
)

var messageNames = [messageCount]string{
	"acknowledge", "balise-fault", "transition-fault", "coherence-fault", "pzb-disturbed", "kvb-disturbed", "coherence-at-transition",
	"pzb-defective", "foreign-defective", "switch-refused", "transition-braking",
	"fault-waiting", "transmission-fault", "coil-antenna", "balise-antenna", "test-failed", "not-ready",
	"tilt-fault", "mg-brake", "dynamic-brake", "mvb", "odometry", "gnt-unit", "pzb-unit", "pzb-link",
	"gnt-isolated", "pzb-isolated",
	"test-due", "test-running", "test-finished",
	"resetting", "to-pzb", "to-foreign", "to-germany", "to-france", "traction-changing",
	"test-refused", "test-expired", "test-overdue", "sifa-failed", "brake-percent", "wheels-slip",
}

func (m Message) String() string { return messageNames[m] }

// IsFault tells a message about something amiss or urgent from one about normal operation.
func (m Message) IsFault() bool { return m < TestDue || m >= TestRefused }

// AllMessages lists every message.
func AllMessages() []Message { return upTo(messageCount) }
