package write

import (
	"cmp"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A write that reads rows must lock out whoever could change them:
//
//   - A root, held alone, covers every row of its tree.
//   - A contributor covers its account and tokens. With a root held shared, it also
//     covers its own memberships and requests in that tree.
//   - Any other name covers what the writes that take it agree on, such as a resource.
//
// A write names its locks when it begins, through the methods of Writer below. Code that finds
// it needs more says so through those of Tx, and an event takes its own root. If the write has
// read a row by then, it starts again. So naming too few is slow, and not wrong.

// A lockFinder adds locks, from what a request can see before its write begins.
type lockFinder func(*engine.View, store.Locks) error

func (w *Writer) locking(more lockFinder) *Writer {
	narrowed := *w
	narrowed.findLocks = more
	if earlier := w.findLocks; earlier != nil {
		narrowed.findLocks = func(v *engine.View, locks store.Locks) error {
			if err := earlier(v, locks); err != nil {
				return err
			}
			return more(v, locks)
		}
	}
	return &narrowed
}

func (w *Writer) locksFor(v *engine.View) (store.Locks, error) {
	if w.findLocks == nil {
		return store.WholeInstallation(), nil
	}
	locks := store.Locks{}
	return locks, w.findLocks(v, locks)
}

// InRoot returns a writer that has a community's whole tree to itself.
func (w *Writer) InRoot(community store.ID) *Writer {
	return w.locking(func(v *engine.View, locks store.Locks) error { return takeRoot(v, locks, store.Alone, community) })
}

// InRootOf is InRoot for the community that a row of a table names in a column.
func (w *Writer) InRootOf(table, column string, row store.ID) *Writer {
	return w.locking(func(v *engine.View, locks store.Locks) error {
		var community store.ID
		query := v.DB().Table(table).Select(column).Where("id = ?", row)
		if err := store.Each(query, func() {}, &community); err != nil {
			return err
		}
		return takeRoot(v, locks, store.Alone, community)
	})
}

// AsMember returns a writer for what one contributor has in a community's tree, which
// runs beside the writes of the others there. No contributor means the caller.
func (w *Writer) AsMember(community, contributor store.ID) *Writer {
	return w.locking(func(v *engine.View, locks store.Locks) error {
		locks.Take(store.Alone, cmp.Or(contributor, v.Caller().UserID))
		return takeRoot(v, locks, store.Shared, community)
	})
}

// On returns a writer that has a contributor to itself, or anything else with a name. No name means the caller.
func (w *Writer) On(name store.ID) *Writer {
	return w.locking(func(v *engine.View, locks store.Locks) error {
		locks.Take(store.Alone, cmp.Or(name, v.Caller().UserID))
		return nil
	})
}

// Unlocked returns a writer for a change that needs no lock, or that learns of each as it goes.
func (w *Writer) Unlocked() *Writer {
	return w.locking(func(*engine.View, store.Locks) error { return nil })
}

// takeRoot passes over a community that is not there, which the write itself will refuse.
// It loads the tree too, so that its conditions are not compiled while others wait.
func takeRoot(v *engine.View, locks store.Locks, mode store.Mode, community store.ID) error {
	row, err := v.Facts.Community(community)
	if row == nil {
		return err
	}
	locks.Take(mode, row.RootID)
	_, err = fault.Optional(v.Facts.Tree(row.RootID))
	return err
}

// Lock has the write hold these roots, contributors or other names alone.
func (tx *Tx) Lock(names ...store.ID) { tx.stored.Lock(store.Alone, names...) }

// Share has the write hold these roots shared.
func (tx *Tx) Share(roots ...store.ID) { tx.stored.Lock(store.Shared, roots...) }

// Made says that the write has made a root or a contributor, which therefore needs no lock.
func (tx *Tx) Made(id store.ID) { tx.stored.Made(id) }

// Unless has the write start again if a query selects anything at its commit. It is for a
// row that no lock keeps out. Every other write waits meanwhile, so the query must be quick.
// It must leave out deleted rows, or the write could never commit: see store.NotDeleted.
func (tx *Tx) Unless(query string, args ...any) { tx.stored.Unless(query, args...) }

// UnlessTouched has the write start again if another has emitted any event about a subject meanwhile.
func (tx *Tx) UnlessTouched(subject store.ID) {
	tx.stored.Note(store.Fact{Changes: store.ChangesNothing, ID: subject})
}
