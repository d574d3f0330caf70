package importer

import (
	"cmp"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// readRunningPath reads the first path of a file in railtoolkit's running-path format.
func (j *job) readRunningPath(root *yamlfile.Node) *draft {
	list := root.Map("schema", "schema_version", "paths").Need("paths")
	paths := list.List()
	if len(paths) == 0 {
		list.Complain("value-missing")
		return nil
	}
	m := paths[0].Map("name", "id", "uuid", "points_of_interest", "characteristic_sections")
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
	for i, section := range sections {
		cells := readTuple(section, 3)
		if d.to = order.read(cells[0], lengthUnits["m"]); i == 0 {
			d.from = d.to
		}
		if i < len(sections)-1 { // the last row only ends the path
			d.speeds = append(d.speeds, speed{km: d.to, rs: cells[1].Number(yamlfile.LowestSpeed, yamlfile.HighestSpeed)})
			d.gradients = append(d.gradients, gradient{d.to, cells[2].Number(-yamlfile.SteepestPermille, yamlfile.SteepestPermille)})
		}
	}
	return d
}
