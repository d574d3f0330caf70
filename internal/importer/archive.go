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
	longestTag            = 256 << 10
)

var errTooLarge = errors.New("beyond the limits of a workbook")

// checkArchive looks a workbook over before the library gets it. That would set
// memory aside for every row and column up to the highest index, and read a
// damaged sheet as far as it can without a word.
func (j *job) checkArchive(data []byte) bool {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		j.complain(0, "import.damaged")
		return false
	}
	var unpacked uint64
	for _, part := range archive.File {
		unpacked += min(part.UncompressedSize64, 1<<40) // the reader holds a part to its stated size
		if part.Name == "content.xml" || part.Name == "xl/workbook.bin" || strings.HasSuffix(part.Name, ".iwa") {
			j.complain(0, "import.other-spreadsheet")
			return false
		}
	}
	if unpacked > mostUnpackedMegabytes<<20 || len(archive.File) > mostParts {
		j.complain(0, "import.unpacked-too-large", text.Number("megabytes", float64(mostUnpackedMegabytes), 0), text.Number("parts", float64(mostParts), 0))
		return false
	}
	var c census
	for _, part := range archive.File {
		switch err := c.count(part); {
		case errors.Is(err, errTooLarge):
			j.complain(0, "import.workbook-too-large")
			return false
		case err != nil && !isAttachment(part.Name):
			j.complain(0, "import.damaged")
			return false
		}
	}
	return true
}

// isAttachment tells whether a part need not be well-formed XML.
func isAttachment(name string) bool {
	ending := strings.ToLower(path.Ext(name))
	return ending != ".xml" && ending != ".rels"
}

// census counts what a workbook would take up in memory.
type census struct {
	elements, cells, merges int
	row, column             int // the furthest so far, in this part and in this row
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
			c.add(element)
		case xml.EndElement:
			depth--
		}
		if depth > deepestXML || c.elements > mostElements || c.cells > mostCells || c.merges > mostMerges {
			return errTooLarge
		}
	}
}

// add counts the empty rows and cells ahead of an element too.
func (c *census) add(element xml.StartElement) {
	c.elements++
	var reference string
	for _, a := range element.Attr {
		if a.Name.Local == "r" {
			reference = a.Value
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
		column, row, _ := excelize.CellNameToCoordinates(reference)
		reach(&c.column, max(column, c.column+1))
		reach(&c.row, row)
	case "mergeCell":
		c.merges++
	}
}
