package authorization

import (
	"slices"
	"testing"
)

func TestAliasesStandForPrivileges(t *testing.T) {
	for name, want := range map[Action]Action{
		"VIEW_CHANNELS": Read, "MANAGE_CHANNELS": Create, "MANAGE_MEMBERS": Grant, "MANAGE_INVITES": Invite, "MANAGE_SPACE": Update,
		"view_channels": "view_channels", Delete: Delete,
	} {
		if got := name.Canonical(); got != want {
			t.Errorf("%s stands for %s, want %s", name, got, want)
		}
	}
	for _, action := range []Action{"read", All, SeeCard, ""} {
		if action.IsPrivilege() {
			t.Errorf("%q counts as a privilege", action)
		}
	}
	if got := Of(All).Privileges(); len(got) != 12 || !slices.Equal(got, Privileges()) {
		t.Errorf("all the privileges are %v", got)
	}
}

func TestOneSetContainsAnother(t *testing.T) {
	everyCustom := Actions{}.WithEveryCustom()
	for name, c := range map[string]struct {
		set, other Actions
		want       bool
	}{
		"the empty set":                   {Actions{}, Actions{}, true},
		"a part":                          {Of(Read, Grant, "edit", "print"), Of(Grant, "print"), true},
		"a missing privilege":             {Of(Read, "edit"), Of(Grant), false},
		"a missing name":                  {Of(Read, "edit"), Of("print"), false},
		"anything, in all":                {Of(All), Of(Delete, "print"), true},
		"what was taken from all":         {Of(All).Without(Delete), Of(Delete), false},
		"a name, in every name":           {everyCustom, Of("print"), true},
		"a privilege, in every name":      {everyCustom, Of(Read), false},
		"every name, in a list of a few":  {Of("edit", "print"), everyCustom, false},
		"a privilege, given by its alias": {Of("MANAGE_SPACE"), Of(Update), true},
	} {
		if got := c.set.Contains(c.other); got != c.want {
			t.Errorf("%s: got %t", name, got)
		}
	}
	if !Of(Read).Without(Read).Empty() || Of("edit").Empty() || everyCustom.Empty() {
		t.Error("Empty is wrong")
	}
}
