package write_test

import (
	"context"
	"database/sql/driver"
	"errors"
	"testing"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
)

func TestInsistOutlastsAnOutage(t *testing.T) {
	w := newWorld(t)
	tries := 0
	err := w.writer.Insist(w.request, func(tx *write.Tx) error {
		if tries++; tries < 3 {
			return driver.ErrBadConn
		}
		return w.rename(tx)
	})
	if name := nameIn(engine.From(w.Request(w.ana))); err != nil || name != "Ana" {
		t.Errorf("the name is %q, and the error %v", name, err)
	}
}

func TestInsistEndsWithARefusalOrWithItsContext(t *testing.T) {
	w := newWorld(t)
	if err := w.writer.Insist(w.request, func(*write.Tx) error { return errRefused }); !errors.Is(err, errRefused) {
		t.Errorf("a refusal gave %v", err)
	}
	ctx, cancel := context.WithCancel(w.request)
	defer cancel()
	err := w.writer.Insist(ctx, func(*write.Tx) error {
		cancel()
		return driver.ErrBadConn
	})
	if !errors.Is(err, driver.ErrBadConn) {
		t.Errorf("an outage that outlasts the context gave %v", err)
	}
}
