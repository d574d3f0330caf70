package radio

import "slices"

// holder is who else has this driver's functional number.
type holder uint8

const (
	nobody      holder = iota
	mistaken           // gives it up when called
	unreachable        // can only be forced off
	usurper            // took it by force, and insists on it
)

// network is the other subscribers.
type network struct {
	holder   holder
	unknown  bool     // the train's number is missing from the network's list
	tried    bool     // the holder has been called in vain
	rightful []Number // held by other drivers
}

func newNetwork(setup *Setup) network {
	var n network
	for _, train := range setup.Others {
		n.rightful = append(n.rightful, Number{train, Leading})
	}
	switch setup.Role {
	case AsBanker:
		n.rightful = append(n.rightful, Number{setup.Train, Leading})
	case AsBanked:
		n.rightful = append(n.rightful, Number{setup.Train, Banking})
	}
	return n
}

func (n *network) held(number Number, own bool) bool {
	return own && n.holder != nobody || slices.Contains(n.rightful, number)
}

func (n *network) forceOff(number Number, own bool) {
	if own {
		n.holder = nobody
	}
	n.rightful = slices.DeleteFunc(n.rightful, func(other Number) bool { return other == number })
}

// instruct is the Betriebszentrale's answer to a driver whose entry is right.
func (n *network) instruct(p Phrase, shown Notice) Phrase {
	switch {
	case p == NumberUnknown && shown == Unknown:
		n.unknown = false
		return RegisterAgain
	case shown != Taken || p == NumberUnknown:
		return CheckDisplay
	case n.holder == usurper || n.holder == nobody:
		n.holder = nobody
		return RegisterAgain
	case p != HolderUnreachable:
		return CheckDisplay
	case n.tried:
		return MayForce
	default:
		return CallHolderFirst
	}
}

// Trouble is something that goes wrong in the network.
type Trouble uint8

// The troubles. The first three are those of 1 (3).
const (
	NumberTaken Trouble = iota
	NumberDropped
	TrainUnknown
	DispatcherLeaves // the conference
)

// Disturb lets a trouble occur. If it is curable, the holder of a taken number
// answers a call, and a dropped number is free again.
func (u *Unit) Disturb(t Trouble, curable bool) {
	n, s := &u.network, &u.status
	switch {
	case t == NumberTaken && curable:
		n.holder = mistaken
	case t == NumberTaken:
		n.holder, n.tried = unreachable, false
	case t == TrainUnknown:
		n.unknown = true
	case t == NumberDropped && s.Notice == Registered:
		if s.Notice = Dropped; !curable {
			n.holder = usurper
		}
		u.alert = true
	case t == DispatcherLeaves && s.Conference():
		s.Parties &^= 1 << Dispatcher
		u.Hear(Line{From: Dispatcher, Phrase: Left})
		u.alert = true
	}
}
