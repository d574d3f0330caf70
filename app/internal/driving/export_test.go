package driving

import (
	"time"

	"bogenschnell/cab/page"
)

var ChoiceSlots = choiceSlots

func (d *Drive) Advance(elapsed time.Duration) { d.advance(elapsed) }
func (d *Drive) Draw()                         { d.draw() }
func (d *Drive) InTimeLapse() bool             { return d.lapse != nil }
func (d *Drive) FormPage() *page.Page          { return d.openForm.page() }
