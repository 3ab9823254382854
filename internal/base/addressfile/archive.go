package addressfile

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const (
	maxTokenBytes = 1 << 20
	maxXMLDepth   = 64
)

var (
	errDamaged      = unreadable("a damaged workbook")
	errUnpacksLarge = overLimit("the workbook unpacks to more than %d MiB; save the addresses alone as CSV", MaxUnpackedBytes>>20)
)

// archive is the zip file of XML parts that an xlsx file is.
type archive struct {
	parts map[string]*zip.File
}

func openArchive(data string) (archive, error) {
	z, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		return archive{}, errDamaged
	}
	a := archive{parts: map[string]*zip.File{}}
	// The stated sizes can be trusted: archive/zip fails a part that outgrows its own.
	room := uint64(MaxUnpackedBytes)
	for _, f := range z.File {
		if f.UncompressedSize64 > room {
			return archive{}, errUnpacksLarge
		}
		room -= f.UncompressedSize64
		a.parts[partKey(f.Name)] = f
	}
	return a, nil
}

func partKey(name string) string {
	return strings.ToLower(path.Join("/", strings.ReplaceAll(name, `\`, "/")))
}

func (a archive) has(name string) bool { return a.parts[partKey(name)] != nil }

// walk passes each token of a part to visit. A part can be walked only once,
// so that many references to it cannot multiply the work.
func (a archive) walk(name string, visit func(xml.Token) error) error {
	f := a.parts[partKey(name)]
	if f == nil {
		return errDamaged
	}
	delete(a.parts, partKey(name))
	part, err := f.Open()
	if err != nil {
		return errDamaged
	}
	defer part.Close()
	// A part is in UTF-8, or in UTF-16 with a mark, so its declaration adds nothing.
	limited := &io.LimitedReader{R: transform.NewReader(part, unicode.BOMOverride(transform.Nop))}
	decoder := xml.NewDecoder(limited)
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	for depth := 0; depth <= maxXMLDepth; {
		limited.N = maxTokenBytes
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && limited.N > 0 {
			return nil
		}
		if err != nil {
			return errDamaged
		}
		switch token.(type) {
		case xml.StartElement:
			depth++
		case xml.EndElement:
			depth--
		}
		if err := visit(token); err != nil {
			return err
		}
	}
	return errDamaged
}

type relation struct{ kind, target string }

func relationsPart(name string) string {
	dir, base := path.Split(name)
	return path.Join(dir, "_rels", base+".rels")
}

// relations returns, by ID, the parts and the links that the named one refers to.
func (a archive) relations(name string) (map[string]relation, error) {
	relations := map[string]relation{}
	err := a.walk(relationsPart(name), func(token xml.Token) error {
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "Relationship" {
			target := attribute(start, "Target")
			if !path.IsAbs(target) && attribute(start, "TargetMode") != "External" {
				target = path.Join(path.Dir(name), target)
			}
			relations[attribute(start, "Id")] = relation{path.Base(attribute(start, "Type")), target}
		}
		if len(relations) > 2*MaxRows {
			return errTooManyCells
		}
		return nil
	})
	return relations, err
}

func targetOfKind(relations map[string]relation, kind string) string {
	for _, r := range relations {
		if r.kind == kind {
			return r.target
		}
	}
	return ""
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
