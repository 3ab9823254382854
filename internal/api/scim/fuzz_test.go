package scim

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

func sample() document {
	return document{
		"userName": "ana", "active": true, "name": document{"givenName": "Ana"}, "meta": document{"created": "2030-01-07T12:00:00Z"},
		"emails": []any{document{"value": "ana@oak.example", "type": "work", "primary": true}},
	}
}

func wantRefusal(t *testing.T, err error) {
	t.Helper()
	if fault.As(err) == nil {
		t.Fatalf("%v is no refusal", err)
	}
}

// A filter is refused, or it can be matched, and whatever it matches its index would find.
func FuzzFilter(f *testing.F) {
	for _, seed := range []string{
		`userName eq "ANA"`, `emails[type eq "work"].value eq "ana@oak.example"`, `not (title pr) and (active eq true or meta.created lt "2031-01-01T00:00:00Z")`,
		`userName eq "x" or userName pr`, `emails[not(type eq "\u00E5\"")]`, `name.givenName.x eq 1e9`, `members[value eq "1"]`, `((((((((((title pr))))))))))`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := groupType.parseFilter(text); err != nil {
			wantRefusal(t, err)
		}
		s, err := userType.parseFilter(text)
		if err != nil {
			wantRefusal(t, err)
			return
		}
		indexed := map[directory.Key]store.Key{directory.ByName: "ana", directory.ByEmail: "ana@oak.example"}
		if s.matches(sample()) && s.query.Key != "" && directory.Fold(s.query.Value) != indexed[s.query.Key] {
			t.Errorf("the index would miss a match, by %+v", s.query)
		}
	})
}

// An operation is refused, or it leaves a document that is as clean as it was.
func FuzzPatch(f *testing.F) {
	f.Add("add", `emails[type eq "home"].value`, `"x@oak.example"`)
	f.Add("replace", "", `{"name.familyName": "Lind", "active": "False", "`+enterpriseSchema+`": {"manager": "7"}}`)
	f.Add("remove", "emails", `[{"value": "ana@oak.example"}]`)
	f.Add("replace", `emails[primary eq true]`, `[{"value": "x"}]`)
	f.Add("add", `name[givenName pr]`, `null`)
	f.Add("add", `roles`, `[{"value": 1, "primary": "True"}, "two"]`)
	f.Add("remove", `members[value eq "1" or value eq "2"]`, `null`)
	f.Fuzz(func(t *testing.T, op, path, encoded string) {
		var value any
		if json.Unmarshal([]byte(encoded), &value) != nil {
			return
		}
		if edits, err := groupType.editsOf(verb(op), path, value); err == nil {
			for _, e := range edits {
				_ = e.moveMembers(&directory.GroupChange{Members: map[store.ID]bool{}})
			}
		}
		edits, err := userType.editsOf(verb(op), path, value)
		d := sample()
		for i := 0; err == nil && i < len(edits); i++ {
			err = edits[i].apply(d)
		}
		if err != nil {
			wantRefusal(t, err)
			return
		}
		delete(d, "meta")
		for name, kept := range d {
			if again, err := userType.all().find(name).clean(kept); err != nil || !reflect.DeepEqual(again, kept) {
				t.Errorf("%s is %v, which cleans to %v: %v", name, kept, again, err)
			}
		}
	})
}
