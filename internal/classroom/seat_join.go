package classroom

import (
	"context"
	"crypto/rand"
	"crypto/tls"
	"encoding/json"
	"errors"
	"os"
	"time"

	"github.com/nats-io/nats.go"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/version"
)

const requestPatience = 5 * time.Second

// JoinConfig is what a trainee enters.
type JoinConfig struct {
	Address, Code, Name string
	Folder              string // the data folder; empty for the user's own
}

// Join takes a seat in a class. With the same folder, class and name it is the same seat as before;
// if that has a run to finish or to hand in, it goes on even while the class is out of reach.
// Join waits for the network.
func Join(ctx context.Context, config JoinConfig) (*Seat, error) {
	addresses, valid := broker.Addresses(config.Address)
	if !valid {
		return nil, &Error{Trouble: BadAddress, About: config.Address}
	}
	code, valid := trust.ParseCode(config.Code)
	if !valid {
		return nil, &Error{Trouble: WrongCode, About: config.Address}
	}
	name, valid := cleanName(config.Name)
	if !valid {
		return nil, &Error{Trouble: BadName}
	}
	t := ticket{Address: config.Address, Addresses: addresses, Code: code, Name: name, Token: rand.Text(), Joined: time.Now()}
	path := seatPath(config.Folder, code, name)
	anchor, err := t.fetchAnchor(ctx)
	if err != nil {
		if _, missing := os.Stat(path); missing == nil && (TroubleOf(err) == Unreachable || errors.Is(err, nats.ErrNoResponders)) {
			return goOnAlone(config.Folder, path, code, err)
		}
		return nil, err
	}
	s, err := openSeat(config.Folder, path, name)
	if err != nil {
		return nil, err
	}
	t.Anchor = anchor
	if err := s.enter(ctx, t); err != nil {
		return nil, err
	}
	s.start()
	return s, nil
}

func goOnAlone(folder, path string, code trust.Code, unreachable error) (*Seat, error) {
	s, err := openSeat(folder, path, "")
	if err != nil {
		return nil, unreachable
	}
	if s.ticket.Code != code || !s.ticket.Seated || s.interrupted == nil && s.state().Outbox == 0 {
		return nil, errors.Join(unreachable, s.journal.Close())
	}
	s.start()
	return s, nil
}

// enter notes the token before the host learns of it, so that a kill in between does not leave the name taken.
func (s *Seat) enter(ctx context.Context, t ticket) (err error) {
	known := s.ticket.Token != ""
	if known {
		t.Token = s.ticket.Token
	} else {
		err = s.journal.Commit(tickets.Put("", t))
	}
	var answer doorAnswer
	if err == nil {
		answer, err = t.visit(ctx, t.Token, t.Anchor.TLS(), t.knock(0))
	}
	if t.Seated = true; err == nil {
		err = s.journal.Commit(tickets.Put("", t))
	}
	switch trouble := TroubleOf(err); {
	case err == nil:
		s.ticket, s.connected = t, true
		s.obey(answer.Orders)
		return nil
	case !known && trouble != "" && trouble != Unreachable:
		_ = s.journal.Discard() // the refusal is the error to tell
	default:
		_ = s.journal.Close() // likewise
	}
	return err
}

func (t *ticket) knock(revision uint64) knock {
	return knock{Secret: t.Code.Secret, Version: version.Number, Name: t.Name, Revision: revision}
}

// fetchAnchor tells the unverified server nothing but the public part of the code.
func (t *ticket) fetchAnchor(ctx context.Context) (trust.Anchor, error) {
	answer, err := t.visit(ctx, broker.VisitorToken(), trust.Unverified(), knock{})
	if err != nil {
		return trust.Anchor{}, err
	}
	if answer.Card == nil {
		return trust.Anchor{}, &Error{Trouble: Impostor, About: t.Address}
	}
	anchor, err := answer.Card.Open(t.Code)
	if err != nil {
		return trust.Anchor{}, &Error{Impostor, t.Address, err}
	}
	return anchor, nil
}

// visit knocks over a connection of its own. It sits out one throttling, so
// that a neighbour's typing errors at a shared address do not keep it out.
func (t *ticket) visit(ctx context.Context, token string, secure *tls.Config, k knock) (doorAnswer, error) {
	conn, err := broker.Dial(t.Addresses, t.Code.Class, token, secure, nats.NoReconnect())
	switch {
	case errors.Is(err, trust.ErrImpostor):
		return doorAnswer{}, &Error{Impostor, t.Address, err}
	case err != nil:
		return doorAnswer{}, &Error{Unreachable, t.Address, err}
	}
	defer conn.Close()
	lane := broker.LaneFor(t.Code.Class, token)
	answer, err := askAtDoor(ctx, conn, lane, k)
	if err == nil && answer.Refusal == Throttled {
		select {
		case <-ctx.Done():
		case <-time.After(min(answer.Wait, guessInterval) + viewInterval):
		}
		answer, err = askAtDoor(ctx, conn, lane, k)
	}
	if errors.Is(err, nats.ErrNoResponders) {
		return answer, &Error{WrongCode, t.Address, err}
	} else if err != nil {
		return answer, &Error{Unreachable, t.Address, err}
	}
	return answer, t.refusal(answer)
}

func askAtDoor(ctx context.Context, conn *nats.Conn, lane broker.Lane, k knock) (answer doorAnswer, err error) {
	data, err := ask(ctx, conn, lane.Up(broker.Door), encode(k))
	if err == nil {
		err = json.Unmarshal(data, &answer)
	}
	return answer, err
}

func ask(ctx context.Context, conn *nats.Conn, subject string, data []byte) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, requestPatience)
	defer cancel()
	answer, err := conn.RequestWithContext(ctx, subject, data)
	if err != nil {
		return nil, err
	}
	return answer.Data, nil
}

func (t *ticket) refusal(answer doorAnswer) error {
	switch answer.Refusal {
	case "":
		return nil
	case WrongCode, Throttled, Locked, Full, Removed, Ended, BadName:
		return &Error{Trouble: answer.Refusal, About: t.Address}
	case NameTaken:
		return &Error{Trouble: NameTaken, About: t.Name}
	default: // a reason that this version does not know comes from another
		version, _ := cleanName(answer.Version)
		return &Error{Trouble: OtherVersion, About: version}
	}
}
