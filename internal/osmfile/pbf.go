package osmfile

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/binary"
	"errors"
	"io"

	"github.com/paulmach/osm"
	"github.com/paulmach/osm/osmpbf"
	"google.golang.org/protobuf/encoding/protowire"

	"bogenschnell/assets/text"
)

// The library decodes a PBF file on goroutines of its own, where a damaged block would end the whole program
// with a panic, and it unpacks a block without a bound. So each block is unpacked and sifted here first.

const (
	longestBlockHeader = 64 << 10
	longestBlock       = 32<<20 - 16 // packed or not; the format allows no more
	mostBlocks         = 200_000
	mostPacking        = 20 // real files unpack to about three times their size
)

// The numbers of the fields of a BlobHeader and of a Blob.
const (
	headerType, headerDataSize = 1, 3
	blobRaw, blobZlib          = 1, 3
	blobFirstOtherPacking      = 4
)

func isPBF(head []byte) bool {
	return bytes.Contains(head[:min(len(head), 32)], []byte("\x0a\x09OSMHeader"))
}

type pbfFile struct {
	io.ReaderAt
	size   int64
	blocks []block
}

type block struct {
	kind         string
	offset, size int64 // of its Blob
	lacksNodes   bool  // as an earlier pass has found
}

func damagedAt(offset int64) error {
	return refusalOf(text.M("problem.osm.damaged", text.Number("byte", float64(offset), 0)))
}

// openPBF steps from block to block, so that a download which broke off is refused at once.
func openPBF(file io.ReaderAt, size int64) (*pbfFile, error) {
	f, cutShort := &pbfFile{ReaderAt: file, size: size}, refusalOf(text.M("problem.osm.cut-short"))
	for offset := int64(0); offset < size; {
		var length [4]byte
		if n, _ := file.ReadAt(length[:], offset); n < len(length) {
			return nil, cutShort
		}
		if binary.BigEndian.Uint32(length[:]) >= longestBlockHeader || len(f.blocks) == mostBlocks {
			return nil, damagedAt(offset)
		}
		header := make([]byte, binary.BigEndian.Uint32(length[:]))
		if n, _ := file.ReadAt(header, offset+4); n < len(header) {
			return nil, cutShort
		}
		b := block{offset: offset + 4 + int64(len(header))}
		err := eachField(header, func(f field) error {
			if f.number == headerType {
				b.kind = map[string]string{"OSMHeader": "OSMHeader", "OSMData": "OSMData"}[string(f.bytes)]
			} else if f.number == headerDataSize && f.value <= longestBlock {
				b.size = int64(f.value)
			}
			return nil
		})
		if err != nil || b.kind == "" || b.size == 0 {
			return nil, damagedAt(offset)
		}
		f.blocks, offset = append(f.blocks, b), b.offset+b.size
		if offset > size {
			return nil, cutShort
		}
	}
	return f, nil
}

func (f *pbfFile) scan(p pass) error {
	feed := &blockFeed{pbfFile: f, pass: p}
	s := osmpbf.New(context.Background(), feed, 1) // the feed ends the reading
	s.FilterNode = func(n *osm.Node) bool { p.node(n); return false }
	s.FilterWay = func(w *osm.Way) bool { p.way(w); return false }
	s.FilterRelation = func(r *osm.Relation) bool { p.relation(r); return false }
	s.Scan() // the filters let nothing through, so this reads to the end
	err := s.Err()
	_ = s.Close() // it only waits for the goroutines
	if _, worded := errors.AsType[*refusal](err); err == nil || worded {
		return err
	}
	return refusalOf(text.M("problem.osm.bad-pbf", text.String("detail", err.Error())))
}

// blockFeed reads as a PBF file with unpacked blocks, which hold only what a pass needs.
type blockFeed struct {
	*pbfFile
	pass
	next          int
	unpackedBytes int64
	packed        []byte
	unpacked      bytes.Buffer
	ready         []byte
	err           error
}

func (f *blockFeed) Read(to []byte) (int, error) {
	for len(f.ready) == 0 && f.err == nil {
		f.ready, f.err = f.nextBlock()
	}
	if len(f.ready) == 0 {
		return 0, f.err
	}
	n := copy(to, f.ready)
	f.ready = f.ready[n:]
	return n, nil
}

// nextBlock gives nothing for a block that can be left out.
func (f *blockFeed) nextBlock() ([]byte, error) {
	if f.next == len(f.blocks) {
		return nil, io.EOF
	}
	b := &f.blocks[f.next]
	f.next++
	if err := f.proceed(float64(b.offset) / float64(f.size)); err != nil {
		return nil, err
	}
	if b.lacksNodes && f.node != nil || b.kind == "OSMHeader" && f.next > 1 {
		return nil, nil
	}
	data, err := f.unpack(b)
	if err == nil && b.kind == "OSMData" {
		s := sieve{forNodes: f.node != nil}
		data, err = s.siftBlock(data)
		if b.lacksNodes = !s.sawNodes; err == nil && !s.keptAny {
			return nil, nil
		}
	}
	if errors.Is(err, errMalformed) {
		return nil, damagedAt(b.offset)
	}
	return frame(b.kind, data), err
}

func (f *blockFeed) unpack(b *block) (data []byte, err error) {
	if int64(cap(f.packed)) < b.size {
		f.packed = make([]byte, b.size)
	}
	if n, err := f.ReadAt(f.packed[:b.size], b.offset); int64(n) < b.size {
		return nil, err
	}
	found := false
	err = eachField(f.packed[:b.size], func(part field) (err error) {
		switch {
		case found:
		case part.number == blobRaw:
			data, found = part.bytes, true
		case part.number == blobZlib:
			data, err = f.inflate(part.bytes)
			found = true
		case part.number >= blobFirstOtherPacking && part.bytes != nil:
			return refusalOf(text.M("problem.osm.unusual-pbf"))
		}
		return err
	})
	if err == nil && (!found || b.kind == "OSMHeader" && len(data) > longestBlockHeader) {
		err = errMalformed
	}
	return data, err
}

func (f *blockFeed) inflate(packed []byte) ([]byte, error) {
	r, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, errMalformed
	}
	f.unpacked.Reset()
	n, err := f.unpacked.ReadFrom(io.LimitReader(r, longestBlock+1))
	if f.unpackedBytes += n; err != nil || n > longestBlock || f.unpackedBytes > mostPacking*f.size+longestBlock {
		return nil, errMalformed
	}
	return f.unpacked.Bytes(), nil
}

// frame writes a block that is not packed.
func frame(kind string, data []byte) []byte {
	header := appendBytes(nil, headerType, []byte(kind))
	header = protowire.AppendTag(header, headerDataSize, protowire.VarintType)
	header = protowire.AppendVarint(header, uint64(protowire.SizeTag(blobRaw)+protowire.SizeBytes(len(data))))
	return appendBytes(append(binary.BigEndian.AppendUint32(nil, uint32(len(header))), header...), blobRaw, data)
}
