package broker

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"strings"
	"time"

	"github.com/nats-io/jwt/v2"
	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"
	"github.com/nats-io/nkeys"

	"bogenschnell/internal/classroom/trust"
)

// StrangersStay is how long a connection lasts that is not a seat's.
const StrangersStay = 20 * time.Second

// Caller is a connection that asks to be let in.
type Caller struct {
	Lane
	Address string // its IP
	Visitor bool   // it only wants a card
	Server  string // the id of the server that it came to
	Client  uint64 // its number there
}

// Rank is what a caller may do.
type Rank int

// The ranks.
const (
	Unknown  Rank = iota // it is for another class on this server to answer
	Barred               // not now
	Stranger             // it may knock
	Member
)

// Guard has the server ask about each new connection.
func (h *Hub) Guard(rank func(Caller) Rank) error {
	issuer, err := nkeys.FromSeed([]byte(h.credentials.Issuer))
	if err != nil {
		return err
	}
	_, err = h.Subscribe(server.AuthCalloutSubject, func(m *nats.Msg) {
		request, err := jwt.DecodeAuthorizationRequestClaims(string(m.Data))
		if err != nil {
			return
		}
		given, client := &request.ConnectOptions, &request.ClientInformation
		visitor, granted := strings.HasPrefix(given.Password, visitorMark), Barred
		caller := Caller{LaneFor(given.Username, given.Password), client.Host, visitor, request.Server.ID, client.ID}
		if trust.IsClass(caller.Class) && given.Password != "" {
			granted = rank(caller)
		}
		if granted == Unknown {
			return
		}
		if answer, err := verdict(request, caller.Lane, granted, issuer); err == nil {
			_ = m.Respond([]byte(answer)) // without an answer the server refuses
		}
	})
	return err
}

const visitorMark = "visitor-"

// VisitorToken is for fetching a card. Every host on a server lets it in, so that
// a code of no class shows at once, as a knock that nobody hears.
func VisitorToken() string { return visitorMark + rand.Text() }

// LaneFor gives the lane of a token. Only who has the token can use it.
func LaneFor(class, token string) Lane { return Lane{class, trust.Digest([]byte(token))} }

func verdict(request *jwt.AuthorizationRequestClaims, lane Lane, rank Rank, issuer nkeys.KeyPair) (_ string, err error) {
	answer := jwt.NewAuthorizationResponseClaims(request.UserNkey)
	answer.Audience = request.Server.ID
	if rank == Barred {
		answer.Error = "barred"
		return answer.Encode(issuer)
	}
	user := jwt.NewUserClaims(request.UserNkey)
	user.Name, user.Audience = lane.Seat, account
	user.Sub.Allow.Add(lane.down() + ">")
	user.Pub.Allow.Add(lane.Up(Door))
	if rank == Member {
		user.Pub.Allow.Add(lane.Up(Status), lane.Up(View), lane.Up(Files), lane.Up(HandIn))
	} else { // by the server's clock, which may differ from ours
		user.Expires = cmp.Or(request.IssuedAt, time.Now().Unix()) + int64(StrangersStay.Seconds())
	}
	if answer.Jwt, err = user.Encode(issuer); err != nil {
		return "", err
	}
	return answer.Encode(issuer)
}

// Kick has the server close a connection, if it still exists.
func (h *Hub) Kick(c Caller) {
	if c.Server != "" {
		// The server acts only on a request, but its answer is of no use.
		_ = h.PublishRequest(fmt.Sprintf(kickSubject, c.Server), nats.NewInbox(), fmt.Appendf(nil, `{"cid":%d}`, c.Client))
	}
}
