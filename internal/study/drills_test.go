package study_test

import (
	"math/rand/v2"
	"testing"

	"bogenschnell/internal/study"
	"bogenschnell/lessons"
	"bogenschnell/lessons/drill"
)

func TestNoQuestionIsSetWhereItsLessonIs(t *testing.T) {
	t.Parallel()
	for _, v := range []lessons.Variant{{Vehicle: "611", Edition: 2014}, {Vehicle: "tgv", Edition: 2025}} {
		t.Run(v.Vehicle, func(t *testing.T) {
			t.Parallel()
			deck, err := drill.NewDeck(v)
			if err != nil {
				t.Fatal(err)
			}
			random := rand.New(rand.NewPCG(1, 1))
			for _, c := range deck.Cases {
				if !c.Asked {
					continue
				}
				if scene := study.Scene(c, random); scene == c.Clip || scene.Length() != c.Clip.Length() {
					t.Errorf("%s has no scene of its own, or one of another length", c.ID)
				}
			}
		})
	}
}
