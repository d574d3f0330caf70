package cab

import (
	"testing"

	"bogenschnell/assets/text"
)

func TestEachSignHasAPictureAndWords(t *testing.T) {
	for _, sign := range Signs() {
		key := "help.signal." + sign
		if words := text.In(text.German); SignPicture(sign) == nil || !words.Has(key) || !words.Has(key+".name") {
			t.Errorf("%s lacks one of them", sign)
		}
	}
}
