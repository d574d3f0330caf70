package broker

import (
	"crypto/rand"
	"fmt"

	"github.com/nats-io/nkeys"
)

const (
	account     = "BOGENSCHNELL"
	kickSubject = "$SYS.REQ.SERVER.%s.KICK"
)

// Credentials let a host onto a server, and admit seats there. They can be stored as JSON.
type Credentials struct {
	User     string `json:"user"`
	Password string `json:"password"`
	Issuer   string `json:"issuer"` // the seed of the account key that signs admissions
}

// NewCredentials draws a password and a key.
func NewCredentials() (Credentials, error) {
	issuer, err := nkeys.CreateAccount()
	if err != nil {
		return Credentials{}, err
	}
	seed, err := issuer.Seed()
	return Credentials{"instructor", rand.Text(), string(seed)}, err
}

// Valid tells whether all parts are there.
func (c Credentials) Valid() bool {
	prefix, _, err := nkeys.DecodeSeed([]byte(c.Issuer))
	return err == nil && prefix == nkeys.PrefixByteAccount && c.User != "" && c.Password != ""
}

const configuration = `max_payload: %[1]d
max_subscriptions: 64
max_connections: 4096
ping_interval: "10s"
write_deadline: "2s"

accounts {
  SYS {
    exports: [{service: "%[2]s", accounts: [%[3]s]}]
  }
  %[3]s {
    users: [{user: %[4]q, password: %[5]q}]
    imports: [{service: {account: SYS, subject: "%[2]s"}}]
  }
}
system_account: SYS

authorization {
  timeout: 4
  auth_callout {
    issuer: %[6]s
    account: %[3]s
    auth_users: [%[4]q]
  }
}
`

// Configuration is what a nats-server needs for classes, besides its address and TLS.
func (c Credentials) Configuration() (string, error) {
	issuer, err := nkeys.FromSeed([]byte(c.Issuer))
	if err != nil {
		return "", err
	}
	public, err := issuer.PublicKey()
	return fmt.Sprintf(configuration, MostPayload, fmt.Sprintf(kickSubject, Any), account, c.User, c.Password, public), err
}
