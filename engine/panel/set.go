package panel

// Set is a set of up to 64 small enumerated values. Its zero value is empty.
type Set[T ~uint8] uint64

// SetOf makes a set of the given members.
func SetOf[T ~uint8](members ...T) Set[T] {
	var s Set[T]
	for _, m := range members {
		s.Add(m)
	}
	return s
}

// Has tells whether m is a member.
func (s Set[T]) Has(m T) bool { return s&(1<<m) != 0 }

// Add makes m a member.
func (s *Set[T]) Add(m T) { *s |= 1 << m }

// AddIf makes m a member if the condition holds.
func (s *Set[T]) AddIf(condition bool, m T) {
	if condition {
		s.Add(m)
	}
}

// Members lists the members in ascending order.
func (s Set[T]) Members() []T {
	var members []T
	for m := T(0); s>>m != 0; m++ {
		if s.Has(m) {
			members = append(members, m)
		}
	}
	return members
}

func upTo[T ~uint8](count T) []T { return Set[T](1<<count - 1).Members() }
