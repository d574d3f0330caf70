// Package flora grows the trees and bushes of the track view as sprites, from fixed seeds. The light comes from the upper left.
package flora

import (
	"math/rand/v2"
	"sync"

	"bogenschnell/cab/internal/raster"
)

// Shape is the outline of a plant. Colour and breadth make many kinds of one shape.
type Shape uint8

// The shapes. A wood is a row of trees, for the distance.
const (
	Oak Shape = iota
	Lime
	Birch
	Spruce
	Pine
	Bush
	Juniper
	Tuft
	LeafWood
	NeedleWood
)

// Sprite gives the picture of a shape. It is grown when it is first asked for.
func (s Shape) Sprite() *raster.Sprite { return sprites[s]() }

var sprites = [...]func() *raster.Sprite{
	Oak: grown(320, 320, func(p plant) {
		p.trunk(0.028, 0.5)
		p.crown(crown{up: 0.58, halfWidth: 0.4, halfHeight: 0.33, clumps: 54, clump: 0.09, leaves: 60, leaf: 0.0095})
	}),
	Lime: grown(256, 320, func(p plant) {
		p.trunk(0.02, 0.5)
		p.crown(crown{up: 0.54, halfWidth: 0.28, halfHeight: 0.39, clumps: 52, clump: 0.075, leaves: 50, leaf: 0.009})
	}),
	Birch: grown(160, 288, func(p plant) {
		p.crown(crown{up: 0.62, halfWidth: 0.19, halfHeight: 0.33, clumps: 44, clump: 0.055, leaves: 34, leaf: 0.0065, airy: true})
	}),
	Spruce: grown(192, 384, func(p plant) {
		p.trunk(0.012, 0.9)
		p.spruce(34)
	}),
	Pine: grown(192, 288, func(p plant) {
		p.crown(crown{up: 0.76, halfWidth: 0.23, halfHeight: 0.19, clumps: 22, clump: 0.075, leaves: 60, leaf: 0.007, flat: true})
	}),
	Bush: grown(192, 128, func(p plant) {
		p.crown(crown{up: 0.42, halfWidth: 0.5, halfHeight: 0.38, clumps: 40, clump: 0.16, leaves: 44, leaf: 0.019})
	}),
	Juniper: grown(96, 192, func(p plant) {
		p.crown(crown{up: 0.44, halfWidth: 0.15, halfHeight: 0.43, clumps: 70, clump: 0.065, leaves: 24, leaf: 0.008})
	}),
	Tuft: grown(128, 64, plant.tuft),
	LeafWood: grown(864, 160, func(p plant) {
		p.wood(26, func(tree plant) {
			tree.crown(crown{up: 0.46, halfWidth: 0.3, halfHeight: 0.43, clumps: 18, clump: 0.125, leaves: 12, leaf: 0.022})
		})
	}),
	NeedleWood: grown(864, 160, func(p plant) { p.wood(52, func(tree plant) { tree.spruce(12) }) }),
}

func grown(width, height int, grow func(plant)) func() *raster.Sprite {
	return sync.OnceValue(func() *raster.Sprite {
		s := raster.NewSprite(width, height)
		grow(plant{sprite: s, random: rand.New(rand.NewPCG(uint64(width), uint64(height))), size: 1, tone: 1})
		s.Finish()
		return s
	})
}
