package tests

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/demo"
	"github.com/kith-server/kith/internal/dev/kithtest"
)

// demoWorld starts a server on the demo's data, and returns its cast by nameID.
func demoWorld(t *testing.T, database string) (*kithtest.World, map[string]*kithtest.Actor) {
	t.Helper()
	w := kithtest.New(t, database, func(o *kithtest.Options) { o.App.Demo, o.Prepare = true, demo.Seed })
	cast := map[string]*kithtest.Actor{}
	for _, person := range gjson.Parse(w.Anonymous().Send(http.MethodGet, "/demo/people", nil, nil).Body).Array() {
		cast[person.Get("nameID").String()] = &kithtest.Actor{World: w, Token: person.Get("token").String(), Admin: person.Get("admin").Bool()}
	}
	return w, cast
}

func TestTheReadmesQueriesDoWhatItSays(t *testing.T) {
	t.Parallel()
	readme := readFile(t, "../README.md")
	steps := regexp.MustCompile("(?s)```graphql\n# as (\\w+)\n(.*?)(?:# myPrivileges: (.*?)\n)?```").FindAllStringSubmatch(readme, -1)
	if len(steps) != strings.Count(readme, "```graphql") || len(steps) < 5 {
		t.Fatalf("only %d of the README's queries say who runs them", len(steps))
	}
	kithtest.Each(t, func(t *testing.T, database string) {
		_, cast := demoWorld(t, database)
		variables := kithtest.V{}
		for _, step := range steps {
			result := cast[step[1]].Do(step[2], variables).OK()
			for name, path := range map[string]string{"hub": "hub.id", "oak": "organization.id", "rules": "hub.community.rulesToAccept.0.id"} {
				if value := result.Get(path); value.Exists() {
					variables[name] = value.String()
				}
			}
			if step[3] != "" {
				result.Is("@dig:myPrivileges|0", strings.Fields(step[3]))
			}
		}
		kithtest.Same(t, []string{cast["ana"].Status(variables["hub"].(string))}, "NOT_MEMBER")
	})
}
