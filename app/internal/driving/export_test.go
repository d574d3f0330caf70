package driving

import (
	"time"

	"bogenschnell/cab/page"
)

var ChoiceSlots = choiceSlots

type ReportForm = reportForm

func (d *Drive) Advance(elapsed time.Duration) { d.advance(elapsed) }
func (d *Drive) Draw()                         { d.draw() }
func (d *Drive) InTimeLapse() bool             { return d.lapse != nil }
func (d *Drive) FormPage() *page.Page          { return d.openForm.page() }
func (d *Drive) ReportForm() *ReportForm       { return d.reportForm }

func (f *ReportForm) Chosen() (recipient, subject int) { return f.recipient, f.subject }
func (f *ReportForm) Km() string                       { return f.km.digits }
