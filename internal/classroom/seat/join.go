package seat

import (
	"context"
	"crypto/rand"
	"crypto/tls"
	"encoding/json"
	"errors"
	"os"
	"slices"
	"time"

	"github.com/nats-io/nats.go"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/version"
)

const requestTimeout = 5 * time.Second

// Config is what a trainee enters.
type Config struct {
	Address, Code, Name string
	Folder              string // the data folder; empty for the user's own
	// MayPick has a group's class refuse a name that is not on its list, with [wire.NotListed] and the names that are free.
	MayPick bool
}

// Join takes a seat in a class. With the same folder, class and name it is the same seat as before;
// if that has a run to finish or to hand in, it goes on even while the class is out of reach.
// Join waits for the network.
func Join(ctx context.Context, config Config) (*Seat, error) {
	addresses, valid := broker.Addresses(config.Address)
	if !valid {
		return nil, &wire.Error{Trouble: wire.BadAddress, About: config.Address}
	}
	code, valid := trust.ParseCode(config.Code)
	if !valid {
		return nil, &wire.Error{Trouble: wire.WrongCode, About: config.Address}
	}
	name, valid := wire.CleanName(config.Name)
	if !valid {
		return nil, &wire.Error{Trouble: wire.BadName}
	}
	t := membership{Address: config.Address, Addresses: addresses, Code: code, Name: name, Token: rand.Text(), Joined: time.Now()}
	path := journalPath(config.Folder, code, name)
	anchor, err := t.fetchAnchor(ctx)
	if err != nil {
		if _, missing := os.Stat(path); missing == nil && (wire.TroubleOf(err) == wire.Unreachable || errors.Is(err, nats.ErrNoResponders)) {
			return resumeOffline(config.Folder, path, code, err)
		}
		return nil, err
	}
	s, err := openSeat(config.Folder, path, name)
	if err != nil {
		return nil, err
	}
	t.Anchor = anchor
	if err := s.enter(ctx, t, config.MayPick); err != nil {
		return nil, err
	}
	s.start()
	return s, nil
}

func resumeOffline(folder, path string, code trust.Code, unreachable error) (*Seat, error) {
	s, err := openSeat(folder, path, "")
	if err != nil {
		return nil, unreachable
	}
	if s.membership.Code != code || !s.membership.Seated || s.interrupted == nil && s.state().Outbox == 0 {
		return nil, errors.Join(unreachable, s.journal.Close())
	}
	s.start()
	return s, nil
}

// enter notes the token before the host learns of it, so that a kill in between does not leave the name taken.
func (s *Seat) enter(ctx context.Context, t membership, mayPick bool) (err error) {
	known := s.membership.Token != ""
	if known {
		t.Token = s.membership.Token
	} else {
		err = s.journal.Commit(ticketEntries.Put("", t))
	}
	var answer wire.DoorAnswer
	if err == nil {
		k := t.knock(0)
		k.MayPick = mayPick
		answer, err = t.knockOnce(ctx, t.Token, t.Anchor.TLS(), k)
	}
	if t.Seated = true; err == nil {
		err = s.journal.Commit(ticketEntries.Put("", t))
	}
	switch trouble := wire.TroubleOf(err); {
	case err == nil:
		s.membership, s.connected = t, true
		s.applyOrders(answer.Orders)
		return nil
	case !known && trouble != "" && trouble != wire.Unreachable:
		_ = s.journal.Discard() // the refusal is the error to tell
	default:
		_ = s.journal.Close() // likewise
	}
	return err
}

func (t *membership) knock(revision uint64) wire.Knock {
	return wire.Knock{Secret: t.Code.Secret, Version: version.Number, Name: t.Name, Revision: revision}
}

// fetchAnchor tells the unverified server nothing but the public part of the code.
func (t *membership) fetchAnchor(ctx context.Context) (trust.Anchor, error) {
	answer, err := t.knockOnce(ctx, broker.VisitorToken(), trust.Unverified(), wire.Knock{})
	if err != nil {
		return trust.Anchor{}, err
	}
	if answer.Card == nil {
		return trust.Anchor{}, &wire.Error{Trouble: wire.Impostor, About: t.Address}
	}
	anchor, err := answer.Card.Open(t.Code)
	if err != nil {
		return trust.Anchor{}, &wire.Error{Trouble: wire.Impostor, About: t.Address, Cause: err}
	}
	return anchor, nil
}

// knockOnce knocks over a connection of its own. It sits out one throttling, so
// that a neighbour's typing errors at a shared address do not keep it out.
func (t *membership) knockOnce(ctx context.Context, token string, secure *tls.Config, k wire.Knock) (wire.DoorAnswer, error) {
	conn, err := broker.Dial(t.Addresses, t.Code.Class, token, secure, nats.NoReconnect())
	switch {
	case errors.Is(err, trust.ErrImpostor):
		return wire.DoorAnswer{}, &wire.Error{Trouble: wire.Impostor, About: t.Address, Cause: err}
	case err != nil:
		return wire.DoorAnswer{}, &wire.Error{Trouble: wire.Unreachable, About: t.Address, Cause: err}
	}
	defer conn.Close()
	lane := broker.LaneFor(t.Code.Class, token)
	answer, err := sendKnock(ctx, conn, lane, k)
	if err == nil && answer.Refusal == wire.Throttled {
		select {
		case <-ctx.Done():
		case <-time.After(min(answer.Wait, wire.GuessInterval) + wire.ViewInterval):
		}
		answer, err = sendKnock(ctx, conn, lane, k)
	}
	if errors.Is(err, nats.ErrNoResponders) {
		return answer, &wire.Error{Trouble: wire.WrongCode, About: t.Address, Cause: err}
	} else if err != nil {
		return answer, &wire.Error{Trouble: wire.Unreachable, About: t.Address, Cause: err}
	}
	return answer, t.refusal(answer)
}

func sendKnock(ctx context.Context, conn *nats.Conn, lane broker.Lane, k wire.Knock) (answer wire.DoorAnswer, err error) {
	data, err := request(ctx, conn, lane.Up(broker.Door), wire.Encode(k))
	if err == nil {
		err = json.Unmarshal(data, &answer)
	}
	return answer, err
}

func request(ctx context.Context, conn *nats.Conn, subject string, data []byte) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, requestTimeout)
	defer cancel()
	answer, err := conn.RequestWithContext(ctx, subject, data)
	if err != nil {
		return nil, err
	}
	return answer.Data, nil
}

func (t *membership) refusal(answer wire.DoorAnswer) error {
	switch answer.Refusal {
	case "":
		return nil
	case wire.WrongCode, wire.Throttled, wire.Locked, wire.Full, wire.Removed, wire.Ended, wire.BadName:
		return &wire.Error{Trouble: answer.Refusal, About: t.Address}
	case wire.NameTaken:
		return &wire.Error{Trouble: wire.NameTaken, About: t.Name}
	case wire.NotListed:
		noName := func(name string) bool { clean, valid := wire.CleanName(name); return !valid || clean != name }
		return &wire.Error{Trouble: wire.NotListed, About: t.Name, Names: slices.DeleteFunc(answer.Names, noName)}
	default: // a reason that this version does not know comes from another
		version, _ := wire.CleanName(answer.Version)
		return &wire.Error{Trouble: wire.OtherVersion, About: version}
	}
}
