package paging

import (
	"crypto/sha256"
	"encoding/base64"
	"strings"
)

// A Mark begins the cursors of one list, so that they can be told from those of
// another. It catches mistakes, and is no secret: every page is authorized afresh.
// A cursor without a mark, as release 0.1.0 gave them, is taken by any list.
type Mark string

// NewMark returns the mark of the list that the bytes identify.
func NewMark(identity []byte) Mark {
	sum := sha256.Sum256(identity)
	// No unmarked cursor has a dot, so Args.Bounds refuses one whose mark was not stripped.
	return Mark(base64.RawURLEncoding.EncodeToString(sum[:9]) + ".")
}

// Strip takes this mark off a cursor, and leaves any other on.
func (m Mark) Strip(cursor string) string {
	if rest, marked := strings.CutPrefix(cursor, string(m)); marked && rest != "" {
		return rest
	}
	return cursor
}

// Bind has a page, which may be nil, put a mark on its cursors.
func (p *Page[T]) Bind(mark Mark) {
	if p != nil {
		p.mark = mark
	}
}

// Bind puts a mark on the cursors of a part that is made of several pages.
func (i *Info) Bind(mark Mark) {
	if i.StartCursor != nil {
		i.StartCursor = new(string(mark) + *i.StartCursor)
	}
	if i.EndCursor != nil {
		i.EndCursor = new(string(mark) + *i.EndCursor)
	}
}

// A Holder is an object of the API whose lists do not go by an ID of its own.
type Holder interface {
	// ListOwner tells its lists from those of another object of its type.
	ListOwner() string
}
