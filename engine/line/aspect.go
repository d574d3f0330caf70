package line

// Aspect is what a main signal shows, and its distant signal announces.
type Aspect string

// The regular aspects. In the H/V system they are Hp 1, Hp 2 and Hp 0. [Slow] may come with a Zs 3.
const (
	Proceed Aspect = "proceed"
	Slow    Aspect = "slow"
	Stop    Aspect = "stop"
)

// The aspects of a signal that is out of order. For its magnets and its distant signal, each is [Stop].
const (
	Zs1      Aspect = "zs1"      // stop, with the Ersatzsignal
	Zs7      Aspect = "zs7"      // stop, with the Vorsichtsignal
	Dark     Aspect = "dark"     // no light at all
	Doubtful Aspect = "doubtful" // red and green together
	// DistantDark has no light at the distant signal. The main signal clears once the train is past that.
	DistantDark Aspect = "distant-dark"
)

// Aspects lists the regular aspects, from the least restrictive to the most.
func Aspects() []Aspect { return []Aspect{Proceed, Slow, Stop} }

// AllAspects lists all that a signal can be set to.
func AllAspects() []Aspect { return append(Aspects(), Zs1, Zs7, Dark, Doubtful, DistantDark) }

// Regular is the regular aspect that is to be assumed (Ril 301.0002 7 (1)).
func (a Aspect) Regular() Aspect {
	if a == Proceed || a == Slow || a == "" {
		return a
	}
	return Stop
}

// LetsPass tells whether a signal at stop may be passed without an order (Ril 301.0301 2, 8).
func (a Aspect) LetsPass() bool { return a == Zs1 || a == Zs7 }

// Defective tells whether the picture is one that the signal book does not know.
func (a Aspect) Defective() bool { return a == Dark || a == Doubtful || a == DistantDark }

// ShownAt is the picture on one of the signal's masts.
func (a Aspect) ShownAt(p Post) Aspect {
	switch {
	case a == DistantDark && p.Distant && !p.Repeater:
		return Dark
	case a == DistantDark || p.Distant:
		return a.Regular()
	default:
		return a
	}
}
