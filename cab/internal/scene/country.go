package scene

import (
	"bogenschnell/cab/internal/flora"
	"bogenschnell/engine/line"
)

// species is a kind of plant.
type species struct {
	shape       flora.Shape
	height      float64
	breadth     float64
	dark, light colour
	stem        colour // of one whose sprite has none
}

var (
	oak     = &species{shape: flora.Oak, height: 15, breadth: 1, dark: rgb(0x14230f), light: rgb(0x86ad48)}
	beech   = &species{shape: flora.Lime, height: 19, breadth: 1.05, dark: rgb(0x13260f), light: rgb(0x7fb247)}
	poplar  = &species{shape: flora.Lime, height: 22, breadth: 0.42, dark: rgb(0x172a14), light: rgb(0x82ab55)}
	willow  = &species{shape: flora.Oak, height: 10, breadth: 1.15, dark: rgb(0x22351f), light: rgb(0xa9c087)}
	apple   = &species{shape: flora.Oak, height: 6.5, breadth: 1.1, dark: rgb(0x1b2c12), light: rgb(0x9bb850)}
	birch   = &species{shape: flora.Birch, height: 13, breadth: 1, dark: rgb(0x2c4419), light: rgb(0xbfd067), stem: rgb(0xdedcd0)}
	spruce  = &species{shape: flora.Spruce, height: 21, breadth: 1, dark: rgb(0x091811), light: rgb(0x55895a)}
	pine    = &species{shape: flora.Pine, height: 15, breadth: 1.15, dark: rgb(0x0f2016), light: rgb(0x66925c), stem: rgb(0x7a5238)}
	juniper = &species{shape: flora.Juniper, height: 3.8, breadth: 1, dark: rgb(0x0e1d15), light: rgb(0x527a52)}
	hazel   = &species{shape: flora.Bush, height: 2.8, breadth: 1, dark: rgb(0x172a11), light: rgb(0x88b04b)}
	heather = &species{shape: flora.Bush, height: 0.7, breadth: 2.2, dark: rgb(0x33362a), light: rgb(0xb98aa8)}
	weeds   = &species{shape: flora.Tuft, height: 0.7, breadth: 1.1, dark: rgb(0x33501f), light: rgb(0xa9bb62)}
	reeds   = &species{shape: flora.Tuft, height: 1.7, breadth: 0.9, dark: rgb(0x575a2a), light: rgb(0xdcc98a)}
	fern    = &species{shape: flora.Bush, height: 0.9, breadth: 1.5, dark: rgb(0x1c3415), light: rgb(0x7cae4a)}

	leafWood   = &species{shape: flora.LeafWood, height: 20, breadth: 1, dark: rgb(0x162a15), light: rgb(0x739f4b)}
	needleWood = &species{shape: flora.NeedleWood, height: 24, breadth: 1, dark: rgb(0x0c1d15), light: rgb(0x4d7d55)}
	scrub      = &species{shape: flora.LeafWood, height: 9, breadth: 1.2, dark: rgb(0x25381b), light: rgb(0x9cb15e)}
)

// country is how a landscape looks. Its shares run from 0 to 1.
type country struct {
	hills     float64 // how high the ground rises beside the line
	mountains float64 // the share of their full height that the ridges on the horizon have
	grass     colour
	dryGrass  colour
	slope     colour // the bare part of a cutting
	fields    []colour
	pools     float64 // the share of the fields that is water
	river     bool

	nearWoods, farWoods float64 // the shares of the land
	loneTrees, farms    float64
	woodTrees, trees    []*species // in a wood, and on their own
	shrubs, ground      []*species
	woods               []*species // seen from afar
}

var countries = map[line.Landscape]*country{
	line.Farmland: {
		hills: 16, mountains: 0.3, grass: rgb(0x5f8c3a), dryGrass: rgb(0x8c9f4a), slope: rgb(0x7e8a48),
		fields:    []colour{rgb(0x6c9a40), rgb(0xcdb764), rgb(0x548436), rgb(0xd9c93c), rgb(0x86694a), rgb(0x8eae4e), rgb(0xc0aa62)},
		nearWoods: 0.08, farWoods: 0.13, loneTrees: 0.09, farms: 0.12,
		woodTrees: []*species{oak, beech}, trees: []*species{oak, oak, beech, poplar, apple},
		shrubs: []*species{hazel}, ground: []*species{weeds}, woods: []*species{leafWood, leafWood, scrub},
	},
	line.Heath: {
		hills: 9, mountains: 0.08, grass: rgb(0x758345), dryGrass: rgb(0x9e9861), slope: rgb(0xcfbb8c),
		fields:    []colour{rgb(0x856a76), rgb(0x73625f), rgb(0x8c8b55), rgb(0x8f7182), rgb(0xa59a6c)},
		nearWoods: 0.16, farWoods: 0.2, loneTrees: 0.13, farms: 0.02,
		woodTrees: []*species{pine, pine, pine, birch}, trees: []*species{pine, birch, juniper, juniper},
		shrubs: []*species{juniper}, ground: []*species{heather, heather, weeds}, woods: []*species{needleWood, scrub},
	},
	line.Moor: {
		grass: rgb(0x717f3f), dryGrass: rgb(0xa39655), slope: rgb(0x5d4c35),
		fields: []colour{rgb(0x9b8a4e), rgb(0x7b6a40), rgb(0x74843f), rgb(0xb09c5e)}, pools: 0.3,
		nearWoods: 0.04, farWoods: 0.08, loneTrees: 0.1,
		woodTrees: []*species{birch}, trees: []*species{birch, birch, birch, willow},
		shrubs: []*species{reeds, reeds, hazel}, ground: []*species{reeds, weeds}, woods: []*species{scrub},
	},
	line.Forest: {
		hills: 42, mountains: 0.55, grass: rgb(0x4d7634), dryGrass: rgb(0x74823f), slope: rgb(0x7d6446),
		fields:    []colour{rgb(0x5a8638), rgb(0x6d8f40)},
		nearWoods: 0.9, farWoods: 0.85, loneTrees: 0.2,
		woodTrees: []*species{spruce, spruce, spruce, spruce, spruce, beech}, trees: []*species{spruce, birch},
		shrubs: []*species{hazel}, ground: []*species{fern, weeds}, woods: []*species{needleWood},
	},
	line.Valley: {
		hills: 85, mountains: 0.8, grass: rgb(0x588a3b), dryGrass: rgb(0x809d47), slope: rgb(0x8a715a),
		fields: []colour{rgb(0x64943f), rgb(0x7da24a), rgb(0x55853c), rgb(0xa3ab5a)}, river: true,
		nearWoods: 0.2, farWoods: 0.5, loneTrees: 0.14, farms: 0.07,
		woodTrees: []*species{beech, beech, oak}, trees: []*species{willow, beech, poplar, oak, apple},
		shrubs: []*species{hazel}, ground: []*species{weeds}, woods: []*species{leafWood, leafWood, needleWood},
	},
	line.Hills: {
		hills: 105, mountains: 1, grass: rgb(0x628e3d), dryGrass: rgb(0x93a052), slope: rgb(0x7f796d),
		fields:    []colour{rgb(0x6f9c43), rgb(0x86a64e), rgb(0x5d8c3c), rgb(0xa0aa5c)},
		nearWoods: 0.28, farWoods: 0.38, loneTrees: 0.1, farms: 0.06,
		woodTrees: []*species{spruce, spruce, spruce, beech}, trees: []*species{spruce, spruce, oak},
		shrubs: []*species{hazel, juniper}, ground: []*species{weeds}, woods: []*species{needleWood, needleWood, leafWood},
	},
}

func pick[T colour | *species](choices []T, luck float64) T {
	return choices[int(luck*float64(len(choices)))]
}
