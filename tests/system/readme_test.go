package system

import (
	"regexp"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestTheReadmesQueriesDoWhatItSays(t *testing.T) {
	t.Parallel()
	readme := kithtest.ReadFile(t, "../../README.md")
	examples := regexp.MustCompile("(?s)```graphql\n# as (\\w+)\n(.*?)(?:# myPrivileges: (.*?)\n)?```").FindAllStringSubmatch(readme, -1)
	if len(examples) != strings.Count(readme, "```graphql") || len(examples) < 5 {
		t.Fatalf("only %d of the README's queries say who runs them", len(examples))
	}
	kithtest.Each(t, func(t *testing.T, database string) {
		_, cast := fixture.DemoWorld(t, database)
		variables := kithtest.V{}
		for _, step := range examples {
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
		kithtest.Same(t, []string{steps.Status(cast["ana"], variables["hub"].(string))}, "NOT_MEMBER")
	})
}
