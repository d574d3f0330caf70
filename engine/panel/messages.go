package panel

// Message is a text on the diagnosis display. The wording is in the translations.
type Message uint8

// The messages, most urgent first. FaultWaiting stands for a fault message that
// the key "St" has yet to call up.
const (
	FaultWaiting Message = iota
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
	messageCount
)

var messageNames = [messageCount]string{
	"fault-waiting", "transmission-fault", "coil-antenna", "balise-antenna", "test-failed", "not-ready",
	"tilt-fault", "mg-brake", "dynamic-brake", "mvb", "odometry", "gnt-unit", "pzb-unit", "pzb-link",
	"gnt-isolated", "pzb-isolated",
	"test-due", "test-running", "test-finished",
}

func (m Message) String() string { return messageNames[m] }

// IsFault tells a message about something amiss from one about normal operation.
func (m Message) IsFault() bool { return m < TestDue }

// AllMessages lists every message.
func AllMessages() []Message { return upTo(messageCount) }
