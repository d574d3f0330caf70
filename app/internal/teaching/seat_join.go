package teaching

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/picker"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom/seat"
	"bogenschnell/internal/classroom/wire"
)

// ShowSeat shows the class that was joined, or else the form to join one.
func (a *Area) ShowSeat() {
	if a.seat != nil {
		a.seat.show()
		return
	}
	b := a.NewSection("class")
	b.Panel(look.At(212, 84, 682, 340))
	kit.PageTitle(b, a.T.T("seat.title"), a.T.T("seat.how"))
	b.Panel(look.At(906, 84, 444, 340))
	var last seat.Ticket
	if tickets := seat.Tickets(a.Options.DataFolder); len(tickets) > 0 {
		if i := slices.IndexFunc(tickets, func(t seat.Ticket) bool { return t.Name == a.Trainee() }); i >= 0 || len(a.People()) < 2 {
			last = tickets[max(0, i)]
		}
	}
	address := a.Captioned(b, look.At(236, 128, 270, 42), a.T.T("class.address"), last.Address, nil)
	code := a.Captioned(b, look.At(518, 128, 352, 42), a.T.T("class.code"), last.Code, nil)
	who := a.Captioned(b, look.At(236, 212, 634, 42), a.T.T("welcome.name"), cmp.Or(last.Name, a.Trainee()), nil)
	a.putPasteCode(b, look.At(730, 100, 140, 24), code)
	code.Latin = true
	address.PlaceHolder = "192.168.0.10:4222"
	b.Label(look.At(926, 102, 404, 32), a.T.T("seat.shared"), kit.Title)
	kit.Lines(b, look.At(926, 140, 408, 270), a.T.T("class.shared"), kit.Body)
	a.PutNotices(b, look.At(236, 268, 646, 70))
	join := func() {
		a.join(seat.Config{Address: address.Text, Code: withoutBlanks(code.Text), Name: who.Text, Folder: a.Options.DataFolder, MayPick: true})
	}
	a.Button(b, look.At(236, 348, 300, 52), a.T.T(map[bool]string{true: "seat.join", false: "seat.rejoin"}[last.Code == ""]), join).Primary()
	a.ShowSection(b, kit.Screen{Focus: address, Keys: kit.Keys{fyne.KeyReturn: join}}, a.ShowSeat)
}

func (a *Area) join(config seat.Config) {
	a.Await(a.T.T("seat.connecting"), func() func() {
		joined, err := seat.Join(context.Background(), config)
		return func() {
			if refusal, worded := errors.AsType[*wire.Error](err); worded && refusal.Trouble == wire.NotListed {
				a.pickName(config, refusal.Names)
			} else if !a.Refused(err) {
				s := &attendance{Seat: joined, area: a}
				a.seat, s.stop = s, a.Listen(joined.Changed(), s.follow)
				s.show()
			}
		}
	})
}

// pickName offers the names on the list of the class's group, and last the one that was typed.
func (a *Area) pickName(config seat.Config, names []string) {
	var entries []picker.Entry[string]
	for _, name := range names {
		entries = append(entries, picker.Entry[string]{Group: a.T.T("seat.pick.listed"), Name: name, Value: name})
	}
	entries = append(entries, picker.Entry[string]{Group: a.T.T("seat.pick.unlisted"), Name: config.Name, About: a.T.T("seat.pick.unlisted.about"), Value: config.Name})
	picker.One(a.Pane, a.T.T("seat.pick"), entries, func(name string) {
		config.Name, config.MayPick = name, false
		a.join(config)
	})
}
