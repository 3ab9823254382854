package membership

import (
	"fmt"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestCanCreateHubSaysWhatCreateHubDoes(t *testing.T) {
	for _, creators := range []string{"anyone", "admins"} {
		t.Run(creators, func(t *testing.T) {
			kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
				hana, notActing := w.User("hana"), *w.Admin()
				notActing.Admin = false
				for i, c := range []struct {
					caller  *kithtest.Actor
					can     bool
					refusal string
				}{
					{w.Anonymous(), false, "UNAUTHENTICATED"},
					{steps.NewBot(hana, "scribe", kithtest.V{}), false, "FORBIDDEN"},
					{hana, creators == "anyone", "FORBIDDEN"},
					{&notActing, creators == "anyone", "FORBIDDEN"},
					{w.Admin(), true, ""},
				} {
					c.caller.Do("{ canCreateHub }").OK().Is("canCreateHub", c.can)
					input := kithtest.V{"nameID": fmt.Sprint("hub-", i), "displayName": "A hub"}
					made := c.caller.Mutate("createHub", "CreateHubInput", input, "{ id }")
					if c.can {
						made.OK()
					} else {
						made.Fails(c.refusal)
					}
				}
			}, func(o *kithtest.Options) { o.App.Communities.HubCreation = creators })
		})
	}
}
