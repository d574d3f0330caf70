package study

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

const (
	// One run in healthyOneIn has no fault.
	healthyOneIn = 4
	// placesTried is how many places on the stretch are tried for one case before the next is drawn.
	placesTried = 3
	// stretchesTried bounds a draw.
	stretchesTried = 4
)

// The stretch, the case and the weather come from separate streams of the seed, so that none tells of another.
const (
	stretchStream = 1
	caseStream    = 3
	weatherStream = 5
)

// Exam draws a run from a seed: a stretch with a lower speed, a signal at stop and
// a booked stop, and on it the faults of one lesson of the course, or none. It gives the id
// of that lesson too. The model driver has full marks on the run with this seed, and has met the faults at speed.
func Exam(v lessons.Variant, seed uint64) (*lessons.Scenario, string, error) {
	return newExaminer(v, seed).draw()
}

type examiner struct {
	variant              lessons.Variant
	seed                 uint64
	forStretch, forCases *rand.Rand
	// discarded has why each draw was thrown away. The stretches are laid out so that none need be.
	discarded []string
}

func newExaminer(v lessons.Variant, seed uint64) *examiner {
	return &examiner{variant: v, seed: seed, forStretch: stream(seed, stretchStream), forCases: stream(seed, caseStream)}
}

// stream uses ChaCha8, whose streams are unrelated even for small seeds that follow each other.
func stream(seed uint64, number byte) *rand.Rand {
	key := [32]byte{number}
	binary.LittleEndian.PutUint64(key[1:], seed)
	return rand.New(rand.NewChaCha8(key))
}

func (e *examiner) draw() (*lessons.Scenario, string, error) {
	course, err := lessons.Course(e.variant)
	if err != nil || len(course) == 0 {
		return nil, "", cmp.Or(err, e.failure())
	}
	faulty := e.forCases.IntN(healthyOneIn) != 0
	for range stretchesTried {
		on, cases := drawStretch(e.variant, e.forStretch), []examCase{healthy}
		if faulty {
			if cases, err = casesOn(on, e.variant, course); err != nil {
				return nil, "", err
			}
		}
		for _, i := range e.forCases.Perm(len(cases)) {
			if s, err := e.place(&cases[i], on); s != nil || err != nil {
				return s, cases[i].lesson, err
			}
		}
	}
	return nil, "", e.failure()
}

func (e *examiner) failure() error { return fmt.Errorf("no exam for %v", e.variant) }

// place finds a place for the faults of a case, or gives nil.
func (e *examiner) place(c *examCase, on *stretch) (*lessons.Scenario, error) {
	for range placesTried {
		s, err := e.scenario(c, on)
		if err != nil {
			return nil, err
		}
		flaw := flawOf(s, e.seed)
		if flaw == "" {
			return s, nil
		}
		e.discarded = append(e.discarded, cmp.Or(c.lesson, "no fault")+": "+flaw)
	}
	return nil, nil
}

func (e *examiner) scenario(c *examCase, on *stretch) (*lessons.Scenario, error) {
	var file strings.Builder
	fmt.Fprintf(&file, "format: 1\ntitle: {de: %q, en: %q}\nskill: %s\nvehicle: %s\nedition: %d\n",
		text.In(text.German).T("exam.title"), text.In(text.English).T("exam.title"),
		cmp.Or(c.skill, assess.FaultDrill), e.variant.Vehicle, e.variant.Edition)
	writeWeather(&file, stream(e.seed, weatherStream))
	on.write(&file)
	c.write(&file, on, e.forCases)
	return lessons.Parse("exam.yaml", []byte(file.String()), e.variant)
}
