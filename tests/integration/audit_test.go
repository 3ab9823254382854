package integration

import (
	"fmt"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestTheAuditLogIsPagedAtEachLevel(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		// Each has an older and a younger neighbour, whose events lie on either side of its own in the index.
		three := func(create func(nameID string) string) []string {
			return []string{create("older"), create("middle"), create("younger")}
		}
		hubs := three(hana.Hub)
		challenges := three(func(nameID string) string { return hana.Challenge(hubs[1], nameID, false) })
		opportunities := three(func(nameID string) string { return hana.Opportunity(challenges[1], nameID, false) })
		var published []string // Where, newest first.
		for round := range 5 {
			for _, community := range slices.Concat(hubs, challenges, opportunities) {
				steps.PublishRules(hana, community, fmt.Sprint("Version ", round))
				published = slices.Insert(published, 0, community)
			}
		}

		for top, below := range map[string][]string{
			hubs[1]: slices.Concat(challenges, opportunities), challenges[1]: opportunities, opportunities[1]: nil,
		} {
			want := slices.DeleteFunc(slices.Clone(published), func(at string) bool { return at != top && !slices.Contains(below, at) })
			var got []string
			for after, more := "", true; more && len(got) <= len(want); {
				page := hana.Community(top, fmt.Sprintf(`log: auditLog(filter: {types: ["rules.published"]}, first: 2, after: %q) {
					totalCount nodes { community { id } } pageInfo { hasNextPage endCursor } }`, after)).Is("community.log.totalCount", len(want))
				got = append(got, page.Strs("community.log.nodes.#.community.id")...)
				after, more = page.Str("community.log.pageInfo.endCursor"), page.Get("community.log.pageInfo.hasNextPage").Bool()
			}
			if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("with %d communities below (-want +got):\n%s", len(below), diff)
			}
		}
	})
}
