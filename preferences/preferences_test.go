package preferences_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/kith-server/kith/preferences"
)

func ExampleRules() {
	rules := preferences.Rules("harbour", preferences.Values{
		preferences.ApplicationsAllowed:   preferences.Bool(false),
		preferences.JoinFromOrganizations: preferences.Organizations("oak", "elm", "oak"),
	})
	for _, rule := range rules {
		fmt.Println(rule.Effect, rule.Actions.Privileges(), "to members of", rule.Credential.ID, "on", rule.Community)
	}
	// Output:
	// ALLOW [COMMUNITY_JOIN] to members of oak on harbour
	// ALLOW [COMMUNITY_JOIN] to members of elm on harbour
}

func TestAValueKeepsItsTypeThroughJSON(t *testing.T) {
	for _, want := range []preferences.Value{preferences.Bool(false), preferences.Bool(true), preferences.Organizations(), preferences.Organizations("oak")} {
		data, err := json.Marshal(want)
		var got preferences.Value
		if err != nil || json.Unmarshal(data, &got) != nil || !got.Equal(want) {
			t.Errorf("%s came back as %v", data, got)
		}
	}
	for _, wrong := range []string{`null`, `"true"`, `1`, `[1]`, `{}`} {
		if new(preferences.Value).UnmarshalJSON([]byte(wrong)) == nil {
			t.Errorf("%s was taken as a value", wrong)
		}
	}
}
