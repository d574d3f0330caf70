// Package trust is how a seat and the instructor's machine come to believe each other:
// the code on the projector, and the card with which that machine vouches for a server.
// docs/classroom.md gives the reasoning.
package trust

import (
	"crypto/ed25519"
	"crypto/pbkdf2"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/base32"
	"strings"
	"unicode"
)

// alphabet is Crockford's: it has no I, L, O or U.
const alphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"

const (
	classLength  = 10 // 50 bits
	secretLength = 6  // 30 bits
	groupLength  = 4
	// stretch makes each key that an impostor tries cost 2^17 runs of SHA-256.
	stretch = 1 << 16
)

var crockford = base32.NewEncoding(alphabet).WithPadding(base32.NoPadding)

// Code is what the trainees type.
type Code struct {
	// Class is the fingerprint of the instructor's key. It is public, and names the class on a server.
	Class string `json:"class"`
	// Secret admits a seat. It is random, so nothing that a stranger can fetch helps to guess it.
	Secret string `json:"secret"`
}

// ParseCode forgives case, spaces, dashes, and letters that look like digits.
func ParseCode(typed string) (code Code, valid bool) {
	plain := strings.Map(func(r rune) rune {
		switch r = unicode.ToUpper(r); {
		case unicode.IsSpace(r) || unicode.Is(unicode.Dash, r):
			return -1
		case r == 'O':
			return '0'
		case r == 'I' || r == 'L':
			return '1'
		case r == 'U':
			return 'V'
		default:
			return r
		}
	}, typed)
	if len(plain) != classLength+secretLength || !spelled(plain) {
		return Code{}, false
	}
	return Code{plain[:classLength], plain[classLength:]}, true
}

func spelled(word string) bool { return strings.Trim(word, alphabet) == "" }

// IsClass tells whether a word could be the public part of a code.
func IsClass(word string) bool { return len(word) == classLength && spelled(word) }

// String gives the code in groups of four.
func (c Code) String() string {
	var groups []string
	for rest := c.Class + c.Secret; len(rest) >= groupLength; rest = rest[groupLength:] {
		groups = append(groups, rest[:groupLength])
	}
	return strings.Join(groups, "-")
}

// Admits tells whether a secret is this code's.
func (c Code) Admits(secret string) bool {
	return subtle.ConstantTimeCompare([]byte(secret), []byte(c.Secret)) == 1
}

func fingerprint(key ed25519.PublicKey) (string, error) {
	sum, err := pbkdf2.Key(sha256.New, string(key), []byte("bogenschnell class"), stretch, sha256.Size)
	if err != nil {
		return "", err
	}
	return crockford.EncodeToString(sum)[:classLength], nil
}

// Digest names data by 130 bits of its SHA-256. The name is safe in a NATS subject and as a file's.
func Digest(data []byte) string {
	const length = 26
	sum := sha256.Sum256(data)
	return crockford.EncodeToString(sum[:])[:length]
}
