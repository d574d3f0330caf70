package trust

import (
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"time"
)

// ownName is in the certificate of the embedded server, which has many addresses and no name.
const ownName = "bogenschnell.invalid"

// Identity is the keys of one class. It can be stored as JSON.
type Identity struct {
	Code        Code               `json:"code"`
	Key         ed25519.PrivateKey `json:"key"`
	Certificate []byte             `json:"certificate"` // of the embedded server
	ServerKey   []byte             `json:"server_key"`
}

// NewIdentity draws the keys and the code of a new class.
func NewIdentity() (Identity, error) {
	public, private, err := ed25519.GenerateKey(rand.Reader)
	if err != nil {
		return Identity{}, err
	}
	random := make([]byte, secretLength)
	rand.Read(random)
	id := Identity{Key: private, Code: Code{Secret: crockford.EncodeToString(random)[:secretLength]}}
	if id.Code.Class, err = fingerprint(public); err != nil {
		return Identity{}, err
	}
	id.Certificate, id.ServerKey, err = selfSigned()
	return id, err
}

// selfSigned is valid at any date, since a classroom without internet has wrong clocks.
func selfSigned() (certificate, key []byte, err error) {
	private, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return nil, nil, err
	}
	template := &x509.Certificate{
		Subject: pkix.Name{CommonName: "Bogenschnell"}, DNSNames: []string{ownName},
		NotBefore: time.Unix(0, 0), NotAfter: time.Date(9999, time.December, 31, 23, 59, 59, 0, time.UTC),
		KeyUsage: x509.KeyUsageDigitalSignature, ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth},
	}
	if certificate, err = x509.CreateCertificate(rand.Reader, template, template, private.Public(), private); err != nil {
		return nil, nil, err
	}
	key, err = x509.MarshalPKCS8PrivateKey(private)
	return certificate, key, err
}

// Serve gives the TLS settings of the embedded server, and how a seat recognises it.
func (id Identity) Serve() (*tls.Config, Anchor, error) {
	key, err := x509.ParsePKCS8PrivateKey(id.ServerKey)
	if err != nil {
		return nil, Anchor{}, err
	}
	certificate := tls.Certificate{Certificate: [][]byte{id.Certificate}, PrivateKey: key}
	return &tls.Config{MinVersion: tls.VersionTLS13, Certificates: []tls.Certificate{certificate}}, Anchor{id.Certificate, []string{ownName}}, nil
}
