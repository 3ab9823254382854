package system

import (
	"regexp"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/internal/store/archive"
)

// unnamed finds a blank that was left, an enum's name, or the stand-in for something that has a name.
var unnamed = regexp.MustCompile(`[{}_]|  |\ban? (hidden|challenge|opportunity|role|domain|resource|webhook|link template)\b|made a change`)

func TestAReleasesEventsReadAsSentences(t *testing.T) {
	eachRelease(t, func(t *testing.T, file func(string) string) {
		kithtest.EachWithBlankPostgres(t, func(t *testing.T, database string) {
			w := kithtest.New(t, database)
			_, err := archive.Import(t.Context(), w.App.Store, strings.NewReader(file("export.jsonl")), nil)
			kithtest.Succeed(t, err)
			communities, err := store.All[store.Community](w.App.Store.Read(t.Context()))
			kithtest.Succeed(t, err)
			for _, c := range communities {
				if c.Kind == store.Challenge {
					w.Admin().Do(kithtest.Mutation("deleteChallenge(id: %q)", c.ID)).OK()
				}
			}
			read := 0
			for _, c := range communities {
				if c.ParentID != "" {
					continue
				}
				log := w.Admin().Community(string(c.ID), "auditLog(first: 500) { nodes { sentence } }").OK()
				for _, sentence := range log.Strs("community.auditLog.nodes.#.sentence") {
					read++
					t.Log(sentence)
					if unnamed.MatchString(sentence) {
						t.Errorf("an old event reads %q", sentence)
					}
				}
			}
			if read == 0 {
				t.Error("the release has no events")
			}
		})
	})
}
