package app

import (
	"cmp"
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom"
)

func (u *ui) showSeat() {
	if u.seat != nil {
		u.seat.show()
		return
	}
	b := u.newSection("class")
	b.Panel(look.At(333, 70, 700, 672))
	b.Label(look.At(369, 88, 628, 40), u.T.T("seat.title"), look.Style{Size: 26, Bold: true})
	b.Label(look.At(369, 128, 628, 22), u.T.T("seat.how"), kit.Aside)
	var last classroom.Ticket
	if tickets := classroom.Tickets(u.options.DataFolder); len(tickets) > 0 {
		if i := slices.IndexFunc(tickets, func(t classroom.Ticket) bool { return t.Name == u.trainee() }); i >= 0 || len(u.people()) < 2 {
			last = tickets[max(0, i)]
		}
	}
	address := u.Captioned(b, look.At(369, 188, 270, 42), u.T.T("class.address"), last.Address, nil)
	code := u.Captioned(b, look.At(651, 188, 346, 42), u.T.T("class.code"), last.Code, nil)
	who := u.Captioned(b, look.At(369, 266, 628, 42), u.T.T("welcome.name"), cmp.Or(last.Name, u.trainee()), nil)
	address.PlaceHolder = "192.168.0.10:4222"
	b.Label(look.At(369, 328, 628, 24), u.T.T("seat.shared"), kit.Bold)
	kit.Lines(b, look.At(369, 354, 628, 170), u.T.T("class.shared"), kit.Body)
	u.putNotices(b, look.At(369, 524, 640, 56))
	join := func() {
		u.join(classroom.JoinConfig{Address: address.Text, Code: code.Text, Name: who.Text, Folder: u.options.DataFolder})
	}
	u.Button(b, look.At(369, 586, 300, 52), u.T.T(map[bool]string{true: "seat.join", false: "seat.rejoin"}[last.Code == ""]), join).Primary()
	b.Label(look.At(369, 682, 330, 40), u.T.T("seat.instructor"), kit.Aside)
	u.Button(b, look.At(737, 682, 260, 40), u.T.T("tool.class"), u.showClass)
	u.showSection(b, kit.Screen{Focus: address, Keys: kit.Keys{fyne.KeyReturn: join}}, u.showSeat)
}

func (u *ui) join(config classroom.JoinConfig) {
	u.await(u.T.T("seat.connecting"), func() func() {
		joined, err := classroom.Join(context.Background(), config)
		return func() {
			if !u.refused(err) {
				s := &seat{Seat: joined, ui: u}
				u.seat, s.stop = s, u.listen(joined.Changed(), s.follow)
				s.show()
			}
		}
	})
}
