package people

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

func TestAuditLogAsCSV(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana, bo := w.User("ana"), w.User("bo")
		hub := ana.Hub("oak")
		steps.EditAccount(bo, bo.ID, kithtest.V{"displayName": `=SUM(1,"2");@x`}).OK()
		ana.Bring(hub, bo, "Member")
		bo.Community(hub, "auditLogCSV { csv }").Fails("FORBIDDEN")
		for range 11 {
			err := w.App.Writer.Write(w.System(), func(tx *write.Tx) error {
				for range 500 {
					tx.Emit(identity.TokenCreated, store.Location{RootID: store.ID(hub), CommunityID: store.ID(hub)}, "", nil)
				}
				return nil
			})
			if err != nil {
				t.Fatal(err)
			}
		}
		export := func(filter string) (rows [][]string, parts int) {
			var file, after string
			for more := true; more; parts++ {
				part := ana.Do(kithtest.Query(`community(id: %q) { it: auditLogCSV(filter: %s, after: %q) { csv pageInfo { hasNextPage endCursor } } }`, hub, filter, after))
				file += part.Str("community.it.csv")
				more, after = part.Get("community.it.pageInfo.hasNextPage").Bool(), part.Get("community.it.pageInfo.endCursor").String()
			}
			rows, err := csv.NewReader(strings.NewReader(file)).ReadAll()
			if err != nil {
				t.Fatal(err)
			}
			return rows, parts
		}

		all, parts := export("{}")
		ids := map[string]bool{}
		for _, row := range all[1:] {
			ids[row[0]] = true
		}
		total := int(ana.Do(kithtest.Query(`community(id: %q) { auditLog { totalCount } }`, hub)).Get("community.auditLog.totalCount").Int())
		if parts != 2 || len(all) != total+1 || len(ids) != total {
			t.Errorf("%d events came as %d rows, %d of them distinct, in %d parts", total, len(all), len(ids), parts)
		}
		joined, _ := export(fmt.Sprintf(`{types: ["member.joined"], contributorID: %q}`, bo.ID))
		if len(joined) != 2 || joined[1][slices.Index(joined[0], "contributor")] != `'=SUM(1,"2");'@x` {
			t.Errorf("Bo's joining came as %q", joined)
		}
		if none, _ := export(`{external: true}`); len(none) != 1 {
			t.Errorf("an empty export came as %q", none)
		}
		ana.Community(hub, kithtest.Aliased(5, "auditLogCSV(filter: {external: true}) { count }")).Fails("LIMIT_EXCEEDED")
	})
}
