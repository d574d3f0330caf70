package driving

import "bogenschnell/engine/panel"

// noDesk is the [cabrun.Desk] of a run that has only keyboard and mouse.
type noDesk struct{}

func (noDesk) Poll()                {}
func (noDesk) Touched() bool        { return false }
func (noDesk) Work(*panel.Controls) {}
func (noDesk) Close()               {}
