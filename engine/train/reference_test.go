package train_test

import (
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/goccy/go-yaml"

	"bogenschnell/engine/line"
	"bogenschnell/engine/train"
	"bogenschnell/engine/units"
)

// The inputs are those of TrainRuns.jl (railtoolkit, ISC licence). They are not part of the project.
const referenceData = "../../../shared/realdata/trainruns"

// The reference train, a BR 642.
const (
	referenceLength  units.Length       = 41.7
	referenceTop     units.Speed        = 120
	referenceBraking units.Acceleration = 0.4253
)

type rollingStock struct {
	Vehicles []struct {
		Effort effortTable `yaml:"tractive_effort"`
	}
}

type runningPaths struct {
	Paths []struct {
		Sections [][3]float64 `yaml:"characteristic_sections"`
	}
}

// effortTable has a row of km/h and newtons for each whole km/h.
type effortTable [][2]float64

func (e effortTable) Force(v units.Speed) units.Force {
	i := min(int(v), len(e)-2)
	return units.Force(e[i][1] + (e[i+1][1]-e[i][1])*(float64(v)-e[i][0]))
}

func readReference[T rollingStock | runningPaths](t *testing.T, name string) (value T) {
	data, err := os.ReadFile(filepath.Join(referenceData, name))
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("the reference data is not there")
	}
	if err == nil {
		_, document, _ := strings.Cut(string(data), "---")
		err = yaml.Unmarshal([]byte(document), &value)
	}
	if err != nil {
		t.Fatal(err)
	}
	return value
}

func TestShortestRunningTimesMatchTheReference(t *testing.T) {
	// 9.80665 · (3.0 · 45.333 + 1.4 · 22.667 + 3.9 · 68 · (u + 0.15)²) N, multiplied out.
	const g, air = 9.80665, 3.9 * 68
	spec := train.Spec{
		Mass: 88_000, RotatingFactor: 1.08, ServiceBrake: 1, EmergencyBrake: 1.5,
		Traction:   readReference[rollingStock](t, "train-local.yaml").Vehicles[0].Effort,
		Resistance: train.Resistance{A: g * (3.0*45.333 + 1.4*22.667 + air*0.15*0.15), B: g * air * 0.3, C: g * air},
	}
	for name, want := range map[string]float64{"const": 391.615, "slope": 395.515, "speed": 523.315, "realworld": 3437.529} {
		t.Run(name, func(t *testing.T) {
			got := shortestRun(t, spec, readReference[runningPaths](t, "path-"+name+".yaml").Paths[0].Sections).Seconds()
			t.Logf("%.2f s against %.3f s: %+.2f %%", got, want, 100*(got/want-1))
			if math.Abs(got/want-1) > 0.01 {
				t.Error("more than 1 % off")
			}
		})
	}
}

// shortestRun works only the levers: full power up to the limit, and the brake
// on the curve to each lower one and to the stop at the end.
func shortestRun(t *testing.T, spec train.Spec, sections [][3]float64) (elapsed time.Duration) {
	var limits line.Profile
	var gradients line.Gradients
	for _, s := range sections {
		limits = limits.Append(units.Length(s[0]), min(referenceTop, units.Speed(s[1])))
		gradients = gradients.Append(units.Length(s[0]), units.Permille(s[2]))
	}
	end := units.Length(sections[len(sections)-1][0])
	limits = limits.Append(end, 0)

	tr := train.New(spec, 0, 0)
	for ; tr.Position() < end-0.1 || tr.Speed() > 0; elapsed += units.Tick {
		x := tr.Position() + tr.Speed().Covers(units.Tick)
		allowed := limits.Lowest(x-referenceLength, x)
		for _, step := range limits.Between(x, x+2000)[1:] {
			allowed = min(allowed, step.Value.After(referenceBraking, step.At-x))
		}
		gradient := gradients.At(tr.Position())
		tr.Step(leversFor(*tr, allowed, gradient), gradient)
		if tr.Speed() > allowed+0.01 || elapsed > 2*time.Hour {
			t.Fatalf("%.2f km/h at %.0f m after %v, where %.2f km/h is allowed", tr.Speed(), x, elapsed, allowed)
		}
	}
	return elapsed
}

// leversFor tries a step on copies of the train, to find the lever that gives the wanted speed.
func leversFor(tr train.Train, wanted units.Speed, gradient units.Permille) train.Demand {
	after := func(d train.Demand) units.Speed {
		trial := tr
		trial.Step(d, gradient)
		return trial.Speed()
	}
	coasting := after(train.Demand{})
	if coasting < wanted {
		return train.Demand{Power: min(1, float64((wanted-coasting)/(after(train.Demand{Power: 1})-coasting)))}
	}
	return train.Demand{Brake: min(1, (coasting-wanted).MetresPerSecond()/units.Tick.Seconds()+1e-9)}
}
