package assess

// Skill is what a lesson or a drawn exam is there to show. A major mistake in it is critical.
// The empty Skill is none.
type Skill string

// The skills. docs/grading.md lists the findings of each.
const (
	Preparation Skill = "preparation"
	Speeds      Skill = "speed"
	PZBHandling Skill = "pzb"
	Vigilance   Skill = "sifa"
	FaultDrill  Skill = "fault"
	Orders      Skill = "order"
	Transition  Skill = "border"
	RadioWork   Skill = "radio"
	Driving     Skill = "driving" // speeds, signals and stops together
)

// Skills lists them all.
func Skills() []Skill {
	return []Skill{Preparation, Speeds, PZBHandling, Vigilance, FaultDrill, Orders, Transition, RadioWork, Driving}
}

// Examine names the skill that the run is to show. Call it before the first step.
func (a *Assessor) Examine(skill Skill) { a.book.skill = skill }
