package roles

import (
	"fmt"
	"slices"
	"testing"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

func TestInheritedPermissionsCountAsRules(t *testing.T) {
	var chain facts.Settings
	for i := range 90 {
		chain.Roles = append(chain.Roles, &store.Role{
			ID: store.ID(fmt.Sprint(i)), InheritsID: store.ID(fmt.Sprint(i - 1)), OwnPermissions: slices.Repeat([]*store.Permission{{}}, maxPermissions),
		})
	}
	first := func(n int) facts.Settings { return facts.Settings{Roles: chain.Roles[:n]} }
	if err := WithinLimits(first(87), first(88)); err != nil {
		t.Errorf("195,800 rules were refused: %v", err)
	}
	if err := WithinLimits(first(88), first(89)); !fault.Is(err, fault.LimitExceeded) {
		t.Errorf("200,250 rules gave %v", err)
	}
	if err := WithinLimits(first(90), first(89)); err != nil {
		t.Errorf("a tree that is too large may not shrink: %v", err)
	}
}
