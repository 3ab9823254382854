package decide

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/store"
)

// A Reason is one thing that speaks for or against an answer.
type Reason struct {
	Effect authz.Effect
	// Source is the sort of setting, then its name if it has one: "role: Admin".
	Source string
	// SourceID is the ID of a role or a policy, or the type of a preference.
	SourceID store.ID
	// Text is whole sentences.
	Text string
}
