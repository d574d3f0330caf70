package osmfile

import (
	"errors"

	"google.golang.org/protobuf/encoding/protowire"

	"bogenschnell/assets/text"
)

var errMalformed = errors.New("malformed block")

// field is one of a protocol buffer's. It has either bytes or a value.
type field struct {
	number protowire.Number
	bytes  []byte // never nil if the field is of that kind
	value  uint64
	whole  []byte // as it was encoded
}

func eachField(message []byte, visit func(field) error) error {
	for len(message) > 0 {
		number, kind, tagLength := protowire.ConsumeTag(message)
		if tagLength < 0 {
			return errMalformed
		}
		f, length := field{number: number}, -1
		switch kind {
		case protowire.VarintType:
			f.value, length = protowire.ConsumeVarint(message[tagLength:])
		case protowire.BytesType:
			f.bytes, length = protowire.ConsumeBytes(message[tagLength:])
		}
		if length < 0 { // the format has no other kinds
			return errMalformed
		}
		f.whole, message = message[:tagLength+length], message[tagLength+length:]
		if err := visit(f); err != nil {
			return err
		}
	}
	return nil
}

func appendBytes(message []byte, number protowire.Number, data []byte) []byte {
	return protowire.AppendBytes(protowire.AppendTag(message, number, protowire.BytesType), data)
}

// content is what a field of an element holds. Fields without one, such as authors and times, are dropped.
type content int

const (
	oneNumber content = iota + 1
	streamed          // a list that the library reads without keeping it
	numbers
	wordIndices
	nodeTags      // word indices, with a 0 after those of each node
	memberNumbers // these two are lists of one length
	memberRoles
)

// element gives the content of each field by its number, after osmformat.proto.
type element [11]content

var (
	denseNodes = element{1: streamed, 8: streamed, 9: streamed, 10: nodeTags}
	way        = element{1: oneNumber, 2: wordIndices, 3: wordIndices, 8: numbers}
	relation   = element{1: oneNumber, 2: wordIndices, 3: wordIndices, 8: memberRoles, 9: memberNumbers, 10: memberNumbers}
)

// The numbers of the fields of a PrimitiveBlock and of a PrimitiveGroup.
const (
	blockWords, blockGroup, blockFirstScale, blockLastScale = 1, 2, 17, 20
	groupNodes, groupDenseNodes, groupWay, groupRelation    = 1, 2, 3, 4
)

// longestList is far above what a real block or element has.
const longestList = 1 << 20

// sieve copies those fields of one block that a pass needs, and checks all that the library takes on trust.
type sieve struct {
	forNodes          bool
	words             uint64 // in the block's table
	sawNodes, keptAny bool
}

func (s *sieve) siftBlock(block []byte) (kept []byte, err error) {
	hasTable := false
	err = eachField(block, func(f field) error {
		switch {
		case f.number == blockWords && (hasTable || f.bytes == nil):
			return errMalformed
		case f.number == blockWords:
			kept, hasTable = append(kept, f.whole...), true
			return eachField(f.bytes, s.countWord)
		case f.number >= blockFirstScale && f.number <= blockLastScale && f.bytes == nil:
			kept = append(kept, f.whole...)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	var group []byte
	err = eachField(block, func(f field) error {
		if f.number != blockGroup {
			return nil
		}
		return eachField(f.bytes, func(f field) (err error) {
			group, err = s.siftElement(group, f)
			return err
		})
	})
	s.keptAny = len(group) > 0
	return appendBytes(kept, blockGroup, group), err
}

func (s *sieve) countWord(f field) error {
	if s.words++; f.number != 1 || f.bytes == nil || s.words > longestList {
		return errMalformed
	}
	return nil
}

func (s *sieve) siftElement(group []byte, f field) ([]byte, error) {
	s.sawNodes = s.sawNodes || f.number == groupDenseNodes
	var fields *element
	switch {
	case f.number == groupNodes:
		return nil, refusalOf(text.M("problem.osm.unusual-pbf"))
	case f.number == groupDenseNodes && s.forNodes:
		fields = &denseNodes
	case f.number == groupWay && !s.forNodes:
		fields = &way
	case f.number == groupRelation && !s.forNodes:
		fields = &relation
	default:
		return group, nil
	}
	kept, err := s.siftFields(f.bytes, fields)
	return appendBytes(group, f.number, kept), err
}

func (s *sieve) siftFields(message []byte, fields *element) ([]byte, error) {
	kept, members := make([]byte, 0, len(message)), -1
	var seen [len(fields)]bool
	err := eachField(message, func(f field) error {
		if int(f.number) >= len(fields) || fields[f.number] == 0 {
			return nil
		}
		holds := fields[f.number]
		if seen[f.number] || (holds == oneNumber) != (f.bytes == nil) {
			return errMalformed
		}
		seen[f.number], kept = true, append(kept, f.whole...)
		if holds == oneNumber || holds == streamed {
			return nil
		}
		count, sound := s.check(f.bytes, holds)
		if !sound {
			return errMalformed
		}
		if holds == memberNumbers || holds == memberRoles {
			if members >= 0 && count != members {
				return errMalformed
			}
			members = count
		}
		return nil
	})
	return kept, err
}

// check counts a list of numbers.
func (s *sieve) check(list []byte, holds content) (count int, sound bool) {
	ofWords := holds != numbers && holds != memberNumbers
	for len(list) > 0 {
		value, length := protowire.ConsumeVarint(list)
		if count++; length < 0 || count > longestList || ofWords && value >= s.words {
			return 0, false
		}
		if list = list[length:]; holds == nodeTags && value == 0 && count%2 == 1 {
			count = 0
		}
	}
	return count, true
}
