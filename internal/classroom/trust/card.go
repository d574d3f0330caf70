package trust

import (
	"crypto/ed25519"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"errors"
)

// ErrImpostor is the error for a machine that the code does not vouch for.
var ErrImpostor = errors.New("not the instructor's machine")

// Anchor is how to recognise the server of a class: its certificate leads to this root, and has one of these names.
type Anchor struct {
	Root  []byte   `json:"root"`
	Names []string `json:"names"`
}

// Card is an anchor under the instructor's signature. It is public; who copies it still lacks the server's key.
type Card struct {
	Key       ed25519.PublicKey `json:"key"`
	Anchor    []byte            `json:"anchor"`
	Signature []byte            `json:"signature"`
}

// Vouch signs an anchor.
func (id Identity) Vouch(a Anchor) (Card, error) {
	anchor, err := json.Marshal(a)
	if err != nil || len(id.Key) != ed25519.PrivateKeySize {
		return Card{}, errors.Join(err, errors.New("the key of the class is unusable"))
	}
	return Card{ed25519.PublicKey(id.Key[ed25519.SeedSize:]), anchor, ed25519.Sign(id.Key, anchor)}, nil
}

// Open gives the anchor, if the card was signed with the key that the code names.
func (c Card) Open(code Code) (Anchor, error) {
	var a Anchor
	if len(c.Key) != ed25519.PublicKeySize || !ed25519.Verify(c.Key, c.Anchor, c.Signature) {
		return a, ErrImpostor
	}
	if class, err := fingerprint(c.Key); err != nil || class != code.Class {
		return a, errors.Join(ErrImpostor, err)
	}
	return a, json.Unmarshal(c.Anchor, &a)
}

// Unverified encrypts, but believes any server. It serves only to fetch a card.
func Unverified() *tls.Config {
	return &tls.Config{MinVersion: tls.VersionTLS12, InsecureSkipVerify: true}
}

// TLS accepts only the anchor's server, at whatever address it is reached.
func (a Anchor) TLS() *tls.Config {
	config := Unverified() // the usual check would compare the address
	config.VerifyConnection = func(s tls.ConnectionState) error {
		if err := a.verify(s.PeerCertificates); err != nil {
			return errors.Join(ErrImpostor, err)
		}
		return nil
	}
	return config
}

func (a Anchor) verify(chain []*x509.Certificate) error {
	root, err := x509.ParseCertificate(a.Root)
	if err != nil {
		return err
	}
	options := x509.VerifyOptions{Roots: x509.NewCertPool(), Intermediates: x509.NewCertPool()}
	options.Roots.AddCert(root)
	for _, certificate := range chain[1:] { // a client's handshake has at least one
		options.Intermediates.AddCert(certificate)
	}
	if _, err := chain[0].Verify(options); err != nil {
		return err
	}
	for _, name := range a.Names {
		if chain[0].VerifyHostname(name) == nil {
			return nil
		}
	}
	return errors.New("the certificate is for another name")
}
