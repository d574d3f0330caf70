package importer

import (
	"cmp"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// runningPathSchemas are the versions of railtoolkit's running-path format that are known.
var runningPathSchemas = []string{"2022.05", "2024.07"}

// readRunningPath reads a file in railtoolkit's running-path format. One of an unknown
// schema is tried too. If that fails, its version is the one problem, since the others follow from it.
func (j *job) readRunningPath(root *yamlfile.Node) *draft {
	d := j.readFirstPath(root)
	version := root.Field("schema_version")
	if !version.IsText() || slices.ContainsFunc(runningPathSchemas, version.Is) {
		return d
	}
	versions := []text.Arg{text.String("version", yamlfile.Excerpt(version.Text())), text.String("known", listed(runningPathSchemas))}
	if j.log.Count() == 0 {
		j.note(text.M("import.note.unknown-schema", versions...))
		return d
	}
	j.log = yamlfile.Log{}
	j.complain(0, "import.unknown-schema", versions...)
	return nil
}

func (j *job) readFirstPath(root *yamlfile.Node) *draft {
	list := root.Map("schema", "schema_version", "paths").Need("paths")
	paths := list.List()
	if len(paths) == 0 {
		list.Complain("value-missing")
		return nil
	}
	m := paths[0].Map("name", "id", "uuid", "description", "points_of_interest", "characteristic_sections")
	d := &draft{name: cmp.Or(optionalName(m.Get("name")), optionalName(m.Get("id")))}
	if len(paths) > 1 {
		j.note(text.M("import.note.first-path", text.Number("count", float64(len(paths)), 0), text.String("name", d.name)))
	}
	if m.Get("points_of_interest") != nil {
		j.note(text.M("import.note.points-of-interest"))
	}

	sections := m.Need("characteristic_sections").ListOf(yamlfile.MostPlaces)
	if len(sections) < 2 {
		m.Get("characteristic_sections").Complain("import.two-places")
	}
	var order order
	for i, node := range sections {
		section := readPathSection(node, i == 0)
		if d.to = order.read(section.position, lengthUnits["m"]); i == 0 {
			d.from = d.to
		}
		if i == len(sections)-1 {
			break // the last one only ends the path
		}
		if section.speed != nil {
			d.speeds = append(d.speeds, speed{km: d.to, rs: section.speed.Number(yamlfile.LowestSpeed, yamlfile.HighestSpeed)})
		}
		if section.resistance != nil {
			d.gradients = append(d.gradients, gradient{d.to, section.resistance.Number(-yamlfile.SteepestPermille, yamlfile.SteepestPermille)})
		}
	}
	return d
}

// pathSection is a characteristic section. A value that it lacks goes on from the one before.
type pathSection struct{ position, speed, resistance *yamlfile.Node }

// readPathSection reads a row of schema 2022.05, or the named values of 2024.07.
func readPathSection(n *yamlfile.Node, first bool) pathSection {
	if !n.IsMap() {
		cells := readTuple(n, 3)
		return pathSection{cells[0], cells[1], cells[2]}
	}
	m := n.Map("position", "speed", "resistance", "track", "section_id")
	if first {
		m.Need("speed")
	}
	return pathSection{m.Need("position"), m.Get("speed"), m.Get("resistance")}
}
