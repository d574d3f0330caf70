package yamlfile

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"bogenschnell/assets/text"
)

// ReadFile reads a file from disk. If it cannot, it gives the reason.
func ReadFile(path string) ([]byte, *text.Message) {
	data, err := readAtMost(path, mostMegabytes<<20+1)
	var cause text.Message
	switch info, statErr := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		cause = text.M("problem.file-missing")
	case errors.Is(err, fs.ErrPermission):
		cause = text.M("problem.file-forbidden")
	case statErr == nil && info.IsDir():
		cause = text.M("problem.file-is-folder")
	case err != nil:
		cause = text.M("problem.file-unreadable", text.String("detail", err.Error()))
	case len(data) > mostMegabytes<<20:
		cause = text.M("problem.file-too-large", text.Number("megabytes", float64(mostMegabytes), 0))
	default:
		return data, nil
	}
	return nil, &cause
}

func readAtMost(path string, limit int64) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(io.LimitReader(f, limit))
}

// Decode makes plain UTF-8 of what an editor saved: UTF-8 or UTF-16, with or
// without a byte-order mark, or else Windows-1252. It reports false for data
// that is not text.
func Decode(data []byte) (string, bool) {
	decoded, _, err := transform.Bytes(unicode.BOMOverride(unmarkedEncoding(data).NewDecoder()), data)
	if err != nil || bytes.IndexByte(decoded, 0) >= 0 {
		return "", false
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ", "\ufeff", "").Replace(string(decoded)), true
}

// unmarkedEncoding knows UTF-16 by the zeros in every other byte of Latin text.
func unmarkedEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	start := data[:min(len(data), 1000)]
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[0] > len(start)/4:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case zeros[1] > len(start)/4:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case utf8.Valid(data):
		return unicode.UTF8
	default:
		return charmap.Windows1252
	}
}
