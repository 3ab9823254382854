// Package paging cuts lists into pages by cursor. A cursor holds the sort key
// of an item, so the last page costs what the first does, and a page stays
// right when items come and go.
package paging

import (
	"encoding/base64"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
)

// The size of a page when none is asked for, and the largest.
const (
	DefaultSize = 50
	MaxSize     = 500
)

const cursorPrefix = "kith:"

// Args are a list field's first and after arguments.
type Args struct {
	First *int
	After *string
}

// Bounds returns the page's size, and the key it starts after, if any.
func (a Args) Bounds() (size int, after string, err error) {
	size = DefaultSize
	if a.First != nil {
		size = *a.First
	}
	switch {
	case size < 0:
		return 0, "", fault.Input("first", "first must not be negative.")
	case size > MaxSize:
		return 0, "", fault.Limit("first", "A page holds at most %d items. Ask for the rest with after.", MaxSize)
	case a.After == nil || *a.After == "":
		return size, "", nil
	}
	raw, err := base64.RawURLEncoding.DecodeString(*a.After)
	after, ours := strings.CutPrefix(string(raw), cursorPrefix)
	if err != nil || !ours || validation.Storable("after", after) != nil {
		return 0, "", badCursor()
	}
	return size, after, nil
}

func badCursor() error {
	return fault.Input("after", "after is not a cursor of this list. Pass the endCursor of its previous page.")
}

// A Page is part of a list, in the shape of a Relay connection.
type Page[T any] struct {
	Nodes []T
	keys  []string
	// last is the key that the next page starts after, even if its item was replaced by none.
	last        string
	hasNext     bool
	hasPrevious bool
	count       func() (int, error)
	mark        Mark
}

// An Edge is an item with its cursor.
type Edge[T any] struct {
	Cursor string
	Node   T
}

// Info says where a page stands in its list.
type Info struct {
	HasNextPage, HasPreviousPage bool
	StartCursor, EndCursor       *string
}

// New makes a page of the items that follow a cursor. One item more than the
// page holds tells it that there is a next page. Count runs only if asked for.
func New[T any](items []T, size int, after string, key func(T) string, count func() (int, error)) *Page[T] {
	page := Replace(&Page[T]{hasNext: len(items) > size, hasPrevious: after != "", count: count}, items[:min(size, len(items))], key)
	if n := len(page.keys); n > 0 {
		page.last = page.keys[n-1]
	}
	return page
}

// Replace returns a page at the same spot in its list, with other items in place of its own.
func Replace[T, U any](page *Page[T], items []U, key func(U) string) *Page[U] {
	keys := make([]string, len(items))
	for i, item := range items {
		keys[i] = key(item)
	}
	return &Page[U]{Nodes: items, keys: keys, last: page.last, hasNext: page.hasNext, hasPrevious: page.hasPrevious, count: page.count}
}

// Slice pages a whole list that is sorted by ascending key.
func Slice[T any](items []T, args Args, key func(T) string) (*Page[T], error) {
	return Filter(items, args, key, func(T) (bool, error) { return true, nil })
}

// Filter is Slice for only those items that keep accepts. It looks no further
// than the page, unless the count is asked for.
func Filter[T any](items []T, args Args, key func(T) string, keep func(T) (bool, error)) (*Page[T], error) {
	size, after, err := args.Bounds()
	if err != nil {
		return nil, err
	}
	start, found := slices.BinarySearchFunc(items, after, func(item T, k string) int { return strings.Compare(key(item), k) })
	if found {
		start++
	}
	kept, err := firstKept(items[start:], size+1, keep)
	if err != nil {
		return nil, err
	}
	return New(kept, size, after, key, func() (int, error) {
		all, err := firstKept(items, len(items), keep)
		return len(all), err
	}), nil
}

func firstKept[T any](items []T, most int, keep func(T) (bool, error)) ([]T, error) {
	var kept []T
	for i := 0; i < len(items) && len(kept) < most; i++ {
		if ok, err := keep(items[i]); err != nil {
			return nil, err
		} else if ok {
			kept = append(kept, items[i])
		}
	}
	return kept, nil
}

// Map returns the same page with each item converted.
func Map[T, U any](page *Page[T], convert func(T) U) *Page[U] {
	if page == nil {
		return nil
	}
	nodes := make([]U, len(page.Nodes))
	for i, item := range page.Nodes {
		nodes[i] = convert(item)
	}
	return &Page[U]{Nodes: nodes, keys: page.keys, last: page.last, hasNext: page.hasNext, hasPrevious: page.hasPrevious, count: page.count}
}

// TotalCount counts the whole list.
func (p *Page[T]) TotalCount() (int, error) { return p.count() }

// Edges pairs the items with their cursors.
func (p *Page[T]) Edges() []*Edge[T] {
	edges := make([]*Edge[T], len(p.Nodes))
	for i, node := range p.Nodes {
		edges[i] = &Edge[T]{Cursor: p.cursor(p.keys[i]), Node: node}
	}
	return edges
}

// PageInfo says where the page stands.
func (p *Page[T]) PageInfo() *Info {
	info := &Info{HasNextPage: p.hasNext, HasPreviousPage: p.hasPrevious}
	if len(p.keys) > 0 {
		info.StartCursor = new(p.cursor(p.keys[0]))
	}
	if p.last != "" {
		info.EndCursor = new(p.cursor(p.last))
	}
	return info
}

func (p *Page[T]) cursor(key string) string {
	return string(p.mark) + base64.RawURLEncoding.EncodeToString([]byte(cursorPrefix+key))
}
