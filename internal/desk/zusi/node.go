package zusi

import (
	"encoding/binary"
	"errors"
	"io"
	"math"
	"slices"

	"golang.org/x/text/encoding/charmap"
)

// The limits of a message from a client. The largest that a known one sends has about 1 KiB and five levels.
const (
	largestMessage = 64 << 10
	deepestMessage = 8
)

// Four bytes stand before each item. Any value but these two is the length of an attribute.
const (
	nodeStart uint32 = 0
	nodeEnd   uint32 = math.MaxUint32
)

var (
	errMalformed = errors.New("not a message of Zusi's protocol")
	errTooLarge  = errors.New("the message is too large")
	errTooDeep   = errors.New("the message is nested too deeply")
)

// id names a node or an attribute within its parent. It may repeat.
type id uint16

// node is a message, or a branch of one. Its methods take a nil node for an empty one.
type node struct {
	id         id
	attributes []attribute
	children   []*node
}

type attribute struct {
	id   id
	data []byte
}

// messageReader takes no more from its source than the message that it is asked for.
type messageReader struct {
	source io.Reader
	size   int // of the message so far
}

func (r *messageReader) message() (*node, error) {
	r.size = 0
	mark, err := r.mark()
	if err != nil {
		return nil, err
	}
	if mark != nodeStart {
		return nil, errMalformed
	}
	return r.node(1)
}

// take checks the limit before it allocates.
func (r *messageReader) take(length uint32) ([]byte, error) {
	if length > uint32(largestMessage-r.size) {
		return nil, errTooLarge
	}
	r.size += int(length)
	data := make([]byte, length)
	_, err := io.ReadFull(r.source, data)
	return data, err
}

func (r *messageReader) mark() (uint32, error) {
	data, err := r.take(4)
	if err != nil {
		return 0, err
	}
	return binary.LittleEndian.Uint32(data), nil
}

// node reads what follows the mark of a node's start.
func (r *messageReader) node(depth int) (*node, error) {
	if depth > deepestMessage {
		return nil, errTooDeep
	}
	data, err := r.take(2)
	if err != nil {
		return nil, err
	}
	n := &node{id: id(binary.LittleEndian.Uint16(data))}
	for {
		switch mark, err := r.mark(); {
		case err != nil:
			return nil, err
		case mark == nodeEnd:
			return n, nil
		case mark == nodeStart:
			child, err := r.node(depth + 1)
			if err != nil {
				return nil, err
			}
			n.children = append(n.children, child)
		case mark < 2: // which has no room for the id
			return nil, errMalformed
		default:
			if data, err = r.take(mark); err != nil {
				return nil, err
			}
			n.attributes = append(n.attributes, attribute{id(binary.LittleEndian.Uint16(data)), data[2:]})
		}
	}
}

func (n *node) appendTo(out []byte) []byte {
	order := binary.LittleEndian
	out = order.AppendUint16(order.AppendUint32(out, nodeStart), uint16(n.id))
	for _, a := range n.attributes {
		out = append(order.AppendUint16(order.AppendUint32(out, uint32(len(a.data)+2)), uint16(a.id)), a.data...)
	}
	for _, child := range n.children {
		out = child.appendTo(out)
	}
	return order.AppendUint32(out, nodeEnd)
}

// child is the first of that id, or nil.
func (n *node) child(wanted id) *node {
	if n != nil {
		if i := slices.IndexFunc(n.children, func(c *node) bool { return c.id == wanted }); i >= 0 {
			return n.children[i]
		}
	}
	return nil
}

func (n *node) data(wanted id) []byte {
	if n != nil {
		if i := slices.IndexFunc(n.attributes, func(a attribute) bool { return a.id == wanted }); i >= 0 {
			return n.attributes[i].data
		}
	}
	return nil
}

// number is 0 for an attribute that is missing.
func (n *node) number(wanted id) int { return numberIn(n.data(wanted)) }

// numberIn reads a byte, a word or a smallint alike, since clients mix them up. No word that we read is above 32767.
func numberIn(data []byte) int {
	switch len(data) {
	case 0:
		return 0
	case 1:
		return int(data[0])
	default:
		return int(int16(binary.LittleEndian.Uint16(data)))
	}
}

func (n *node) text(wanted id) string {
	words, _ := charmap.ISO8859_1.NewDecoder().Bytes(n.data(wanted)) // every byte is a letter
	return string(words)
}

func branch(name id, children ...*node) *node { return &node{id: name, children: children} }

func leaf(name id, attributes ...attribute) *node { return &node{id: name, attributes: attributes} }

func byteOf(name id, value byte) attribute { return attribute{name, []byte{value}} }

func flagOf(name id, set bool) attribute {
	if set {
		return byteOf(name, 1)
	}
	return byteOf(name, 0)
}

func wordOf[T ~int | ~float64](name id, value T) attribute {
	return attribute{name, binary.LittleEndian.AppendUint16(nil, uint16(math.Round(float64(value))))}
}

func singleOf[T ~float64](name id, value T) attribute {
	return attribute{name, binary.LittleEndian.AppendUint32(nil, math.Float32bits(float32(value)))}
}

func textOf(name id, words string) attribute {
	a := attribute{id: name}
	for _, r := range words {
		letter, known := charmap.ISO8859_1.EncodeRune(r)
		if !known {
			letter = '?'
		}
		a.data = append(a.data, letter)
	}
	return a
}
