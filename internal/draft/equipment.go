package draft

import (
	"fmt"

	"bogenschnell/engine/line"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

// Origin is where the entries of a list come from.
type Origin string

// The program lays them out, the file lists them, or there are none.
const (
	LaidOut Origin = "auto"
	Listed  Origin = "listed"
	None    Origin = "none"
)

// CanBeLaidOut tells whether the program can fill a list.
func CanBeLaidOut(list Path) bool {
	return list == DataPoints || list == Magnets || list == Structures || list == Crossings
}

// OriginOf is for a list that can be laid out.
func (d *Draft) OriginOf(list Path) Origin {
	switch value := d.At(list); {
	case lowerText(value) == string(LaidOut), value.Absent() && list.Within("line.scenery"):
		return LaidOut
	case len(value.Items()) == 0:
		return None
	default:
		return Listed
	}
}

// SetOrigin has a list laid out, written out as it is now, or emptied.
func (d *Draft) SetOrigin(list Path, o Origin) {
	switch {
	case o == d.OriginOf(list):
	case o == LaidOut:
		d.change("", d.with(list, yamlfile.Word(string(LaidOut))))
	case o == Listed:
		d.change("", d.withEntries(list, d.Entries(list)))
	default:
		d.change("", d.withEntries(list, nil))
	}
}

// laidOut writes down the equipment that the line has got. It leaves out the scenery, which is nowhere exact.
func (d *Draft) laidOut(list Path) (entries []Tree) {
	l := d.Line()
	yes := map[bool]string{true: "true"}
	switch list {
	case DataPoints:
		for _, p := range l.DataPoints {
			entries = append(entries, suitedPoint(d.Variant(), entry("km", KmAt(l, p.At), "kind", string(p.Kind), "last", yes[p.Last])))
		}
	case Magnets:
		for _, m := range l.Magnets {
			if above := map[bool]string{true: fmt.Sprint(m.ActsAbove)}[m.ActsAbove > 0]; m.PermanentRestriction { // the others belong to signals and Lf 1
				entries = append(entries, entry("km", KmAt(l, m.At), "hz", fmt.Sprint(m.Hz), "permanent_restriction", "true", "above", above))
			}
		}
	}
	return entries
}

// suitedTo gives a line the data points that a variant can read, as a built-in line gets them when it is loaded.
func suitedTo(v lessons.Variant, l Tree) Tree {
	points := l.Get("datapoints")
	if !points.IsList() {
		return l
	}
	entries := points.Items()
	for i := range entries {
		entries[i] = suitedPoint(v, entries[i])
	}
	return l.With("datapoints", yamlfile.ListOf(entries...))
}

func suitedPoint(v lessons.Variant, point Tree) Tree {
	switch {
	case v.Edition.HasCoils() && !lessons.Vehicle(v.Vehicle).GNT.ReadsBalises:
		return point.With("kind", yamlfile.Word(string(line.Coil)))
	case !v.Edition.HasCoils() && lowerText(point.Get("kind")) == string(line.Coil):
		return point.With("kind", yamlfile.Word(string(line.Group)))
	default:
		return point
	}
}
