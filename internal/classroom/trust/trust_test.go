package trust

import (
	"crypto/ed25519"
	"crypto/x509"
	"errors"
	"regexp"
	"testing"
)

func TestACodeIsForgiving(t *testing.T) {
	want := Code{"01VABCDEFG", "HJKMNP"}
	for _, typed := range []string{"01VA-BCDE-FGHJ-KMNP", "oIua bcde\tfghj–kmnp ", "Olvabcdefghjkmnp"} {
		if got, valid := ParseCode(typed); !valid || got != want || got.String() != "01VA-BCDE-FGHJ-KMNP" {
			t.Errorf("%q gave %v", typed, got)
		}
	}
	for _, typed := range []string{"", "01VA-BCDE-FGHJ-KMN", "01VA-BCDE-FGHJ-KMNPQ", "01V.-BCDE-FGHJ-KMNP", "01VA-BC*E-FGHJ-KMNP", "01VA-BCDE-FGHJ-KMÄ"} {
		if _, valid := ParseCode(typed); valid {
			t.Errorf("%q passes", typed)
		}
	}
}

// The value is from Python's hashlib. Seats of every version must agree on it, or they could not even tell that they differ.
func TestTheFingerprintStays(t *testing.T) {
	if got, err := fingerprint(make(ed25519.PublicKey, ed25519.PublicKeySize)); err != nil || got != "8NXDZJXTDQ" {
		t.Errorf("got %s, %v", got, err)
	}
}

func newClass(t *testing.T) (Identity, Anchor, Card) {
	id, err := NewIdentity()
	_, anchor, errServe := id.Serve()
	card, errVouch := id.Vouch(anchor)
	if err := errors.Join(err, errServe, errVouch); err != nil {
		t.Fatal(err)
	}
	return id, anchor, card
}

func TestOnlyTheInstructorsCardAndServerAreBelieved(t *testing.T) {
	id, anchor, card := newClass(t)
	other, _, otherCard := newClass(t)
	if !regexp.MustCompile(`^(\w{4}-){3}\w{4}$`).MatchString(id.Code.String()) || id.Code.Secret == other.Code.Secret {
		t.Errorf("codes %v and %v", id.Code, other.Code)
	}
	if _, err := card.Open(id.Code); err != nil {
		t.Error(err)
	}
	for _, forged := range []Card{{}, otherCard, {card.Key, otherCard.Anchor, card.Signature}, {card.Key, otherCard.Anchor, otherCard.Signature}} {
		if _, err := forged.Open(id.Code); !errors.Is(err, ErrImpostor) {
			t.Errorf("a forged card gave %v", err)
		}
	}
	own, _ := x509.ParseCertificate(id.Certificate)
	foreign, _ := x509.ParseCertificate(other.Certificate)
	renamed := Anchor{anchor.Root, []string{"elsewhere.invalid"}}
	if anchor.verify([]*x509.Certificate{own}) != nil || anchor.verify([]*x509.Certificate{foreign, own}) == nil || renamed.verify([]*x509.Certificate{own}) == nil {
		t.Error("the anchor believes the wrong certificate")
	}
}
