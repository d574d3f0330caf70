package line

import "bogenschnell/engine/units"

// Border is the trackside equipment of an ETCS-based transition.
type Border struct {
	AnnouncedAt units.Length // the announcing balise group, DP "A"
	At          units.Length // the executing one, DP "TR"
	Entering    bool         // into Germany; otherwise out of it

	// What DP "A" is programmed with:
	AcknowledgeAhead bool         // the driver is asked between the two groups
	Offset           units.Length // how far behind DP "TR" it switches over if that is not read
}

// Abroad tells whether a position lies in the foreign network.
func (l *Line) Abroad(x units.Length) bool {
	return l.Border != nil && (x < l.Border.At) == l.Border.Entering
}

// Coverage is the part of a line that has GSM-R. The zero Coverage is all of it.
type Coverage struct {
	Begins, Ends bool         // within the line
	From         units.Length // the switch-over point
	To           units.Length // "ZF-Ende"
}

// Before tells whether a position lies ahead of the switch-over point.
func (c Coverage) Before(x units.Length) bool { return c.Begins && x < c.From }

// Beyond tells whether a position lies past "ZF-Ende".
func (c Coverage) Beyond(x units.Length) bool { return c.Ends && x >= c.To }

// Covers tells whether a position lies between the two.
func (c Coverage) Covers(x units.Length) bool { return !c.Before(x) && !c.Beyond(x) }
