package importer

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"bogenschnell/assets/text"
)

// The limits of a workbook, over all of its sheets.
const (
	mostUnpackedMegabytes = 30
	mostParts             = 1000
	mostElements          = mostCells
	deepestXML            = 64
	mostMerges            = 2000
	mostWorksheets        = 100
	mostSharedBytes       = 500 << 20 // the longest shared text times the cells that could stand for it
	longestTag            = 256 << 10
)

var errTooLarge = errors.New("beyond the limits of a workbook")

func problemOfWorkbook(err error) string {
	if errors.Is(err, errTooLarge) {
		return "import.workbook-too-large"
	}
	return "import.damaged"
}

// checkArchive looks a workbook over before the library gets it. That would set
// memory aside for every row and column up to the highest index, and read a
// damaged sheet as far as it can without a word. It gives nil after a complaint.
func (j *job) checkArchive(data []byte) *census {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		j.complain(0, "import.damaged")
		return nil
	}
	var unpacked uint64
	for _, part := range archive.File {
		unpacked += min(part.UncompressedSize64, 1<<40) // the reader holds a part to its stated size
		if part.Name == "content.xml" || part.Name == "xl/workbook.bin" || strings.HasSuffix(part.Name, ".iwa") {
			j.complain(0, "import.other-spreadsheet")
			return nil
		}
	}
	if unpacked > mostUnpackedMegabytes<<20 || len(archive.File) > mostParts {
		j.complain(0, "import.unpacked-too-large", text.Number("megabytes", float64(mostUnpackedMegabytes), 0), text.Number("parts", float64(mostParts), 0))
		return nil
	}
	var c census
	for _, part := range archive.File {
		if err := c.count(part); errors.Is(err, errTooLarge) || err != nil && !isAttachment(part.Name) {
			j.complain(0, problemOfWorkbook(err))
			return nil
		}
	}
	return &c
}

// isAttachment tells whether a part need not be well-formed XML.
func isAttachment(name string) bool {
	ending := strings.ToLower(path.Ext(name))
	return ending != ".xml" && ending != ".rels"
}

// census counts what a workbook would take up in memory.
type census struct {
	elements, cells, merges, sheets int
	row, column                     int // the furthest so far, in this part and in this row

	sharing                int // cells that refer to a shared text
	textStart, longestText int64

	awaitsResult bool // the present cell has a formula, and no value yet
	uncalculated bool // some cell ended so
}

func (c *census) count(part *zip.File) error {
	content, err := part.Open()
	if err != nil {
		return err
	}
	defer func() { _ = content.Close() }() // it was only read
	bounded := &io.LimitedReader{R: content}
	decoder := xml.NewDecoder(bounded)
	c.row = 0
	for depth := 0; ; {
		bounded.N = longestTag
		token, err := decoder.Token()
		switch {
		case bounded.N == 0 && (depth > 0 || !isAttachment(part.Name)):
			return errTooLarge
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		}
		switch element := token.(type) {
		case xml.StartElement:
			depth++
			c.open(element, decoder.InputOffset())
		case xml.EndElement:
			depth--
			c.close(element, decoder.InputOffset())
		}
		if depth > deepestXML || c.tooLarge() {
			return errTooLarge
		}
	}
}

func (c *census) tooLarge() bool {
	return c.elements > mostElements || c.cells > mostCells || c.merges > mostMerges || c.sheets > mostWorksheets ||
		c.longestText*int64(c.sharing) > mostSharedBytes
}

// open counts the empty rows and cells ahead of an element too.
func (c *census) open(element xml.StartElement, offset int64) {
	c.elements++
	var reference string
	for _, a := range element.Attr {
		if a.Name.Local == "r" {
			reference = a.Value
		}
		if a.Name.Local == "t" && a.Value == "s" {
			c.sharing++
		}
	}
	reach := func(furthest *int, index int) {
		index = min(index, mostCells+1)
		c.cells += max(0, index-*furthest)
		*furthest = max(*furthest, index)
	}
	switch element.Name.Local {
	case "row":
		index, _ := strconv.Atoi(reference)
		reach(&c.row, max(index, c.row+1))
		c.column = 0
	case "c":
		c.awaitsResult = false
		column, row, _ := excelize.CellNameToCoordinates(reference)
		reach(&c.column, max(column, c.column+1))
		reach(&c.row, row)
	case "mergeCell":
		c.merges++
	case "sheet":
		c.sheets++
	case "si":
		c.textStart = offset
	case "f", "v":
		c.awaitsResult = element.Name.Local == "f"
	}
}

func (c *census) close(element xml.EndElement, offset int64) {
	switch element.Name.Local {
	case "si":
		c.longestText = max(c.longestText, offset-c.textStart)
	case "c":
		c.uncalculated = c.uncalculated || c.awaitsResult
	}
}
