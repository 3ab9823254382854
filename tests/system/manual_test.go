package system

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestTheManualNamesEveryFlag(t *testing.T) {
	t.Parallel()
	manual := kithtest.ReadFile(t, "../../docs/configuration.md")
	for _, name := range publicNames(t) {
		if words := strings.Fields(name); words[0] == "kith" && strings.HasPrefix(words[2], "--") {
			if !strings.Contains(manual, "kith "+words[1]) || !regexp.MustCompile(words[2]+`[^\w-]`).MatchString(manual) {
				t.Errorf("docs/configuration.md lacks %s", name)
			}
		}
	}
}

func TestTheManualsLinksLeadSomewhereAndItsQueriesAreValid(t *testing.T) {
	t.Parallel()
	pages, _ := filepath.Glob("../../docs/*.md")
	readme := kithtest.ReadFile(t, "../../README.md")
	for _, page := range append(pages, "../../README.md", "../../CONTRIBUTING.md") {
		text := kithtest.ReadFile(t, page)
		if page != "../../README.md" && !strings.Contains(readme, "("+strings.TrimPrefix(page, "../../")+")") {
			t.Errorf("the README does not lead to %s", page)
		}
		for _, link := range regexp.MustCompile(`\]\(([^):#]+)(#[^)]*)?\)`).FindAllStringSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
		for _, block := range regexp.MustCompile("(?s)```graphql\n(.*?)```").FindAllStringSubmatch(text, -1) {
			_, mistakes := gqlparser.LoadQueryWithRules(graph.Schema(), block[1], nil)
			for _, mistake := range mistakes {
				if mistake.Rule != "LoneAnonymousOperation" && mistake.Rule != "UniqueOperationNames" { // A block may show several.
					t.Errorf("%s: %v in\n%s", page, mistake, block[1])
				}
			}
		}
	}
}
