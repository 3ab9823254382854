package kithtest

import (
	"errors"
	"testing"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Head returns the end of the event log, which moves with every change.
func Head(t *testing.T, w *World) store.Head {
	t.Helper()
	head, err := w.App.Store.Head(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return head
}

// CountRows counts the rows of a table that meet a condition.
func CountRows(t testing.TB, w *World, table, where string, args ...any) (count int64) {
	t.Helper()
	if err := w.App.Store.Read(t.Context()).Table(table).Where(where, args...).Count(&count).Error; err != nil {
		t.Fatal(err)
	}
	return count
}

// Tamper runs SQL behind Kith's back.
func Tamper(w *World, statements ...string) error {
	return w.App.Store.Write(w.T.Context(), func(tx *store.Tx) (err error) {
		for _, statement := range statements {
			err = errors.Join(err, tx.DB.Exec(statement).Error)
		}
		return err
	})
}

// WriteRows runs SQL in one of Kith's own writes, or ends the test.
func WriteRows(w *World, statements ...string) {
	err := w.App.Writer.Write(w.System(), func(tx *write.Tx) error {
		for _, statement := range statements {
			if err := tx.DB().Exec(statement).Error; err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		w.T.Fatal(err)
	}
}
