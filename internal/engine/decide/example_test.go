package decide_test

import (
	"fmt"
	"os"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/dev/enginetest"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

func ExampleAsk() {
	folder := enginetest.Must(os.MkdirTemp("", "kith"))
	defer os.RemoveAll(folder)
	w := enginetest.Open(folder)
	defer w.Close()

	hub := w.Root(store.Hub)
	ben := w.Holder(hub, w.BuiltIn(hub, authz.MemberPosition))
	v := w.View(ben) // A feature gets its view from engine.From(ctx).

	fmt.Println(decide.Ask(v).In(hub.ID).Can(authz.Read))

	_, err := decide.Ask(v).In(hub.ID).Require(authz.Update)
	fmt.Println(err)
	// Output:
	// true <nil>
	// This needs the UPDATE privilege on the hub. Ask one of its admins.
}
