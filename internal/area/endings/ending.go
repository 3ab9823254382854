package endings

import "github.com/kith-server/kith/internal/store"

// mostNames is how many names a Loss or a MovedEnd gives.
const mostNames = 5

// An Ending is what a change would end, as far as the caller may know.
type Ending struct {
	Losses []*Loss
	// LeftWith is the role that a member would get in place of their last.
	LeftWith  *store.Role
	MovedEnds []*MovedEnd
}

// A Kind is a sort of thing that can end.
type Kind string

// The kinds of loss. The schema describes each.
const (
	Ownership        Kind = "OWNERSHIP"
	Memberships      Kind = "MEMBERSHIPS"
	Roles            Kind = "ROLES"
	Requests         Kind = "REQUESTS"
	Invitations      Kind = "INVITATIONS"
	Links            Kind = "LINKS"
	Webhooks         Kind = "WEBHOOKS"
	ResourceRequests Kind = "RESOURCE_REQUESTS"
	Bots             Kind = "BOTS"
	Renewals         Kind = "RENEWALS"
)

var kindsInOrder = []Kind{Ownership, Memberships, Roles, Requests, Invitations, Links, Webhooks, ResourceRequests, Bots, Renewals}

// A Loss is the things of one kind that would end.
type Loss struct {
	Kind      Kind
	Count     int
	Names     []string
	NameCount int
}

// A MovedEnd is the members for whom a role's end would move in the same way. Zero is never.
type MovedEnd struct {
	From, To store.Instant
	Names    []string
	Count    int
}

// An item is some things of one kind that share a name, such as the links of one community.
type item struct {
	kind  Kind
	count int
	// named is the community, role or bot whose name it is, since two may be called the same.
	named store.ID
	name  string
}

func sumUp(items []item) (losses []*Loss) {
	for _, kind := range kindsInOrder {
		loss := &Loss{Kind: kind}
		named := map[store.ID]bool{}
		for _, it := range items {
			if it.kind != kind {
				continue
			}
			loss.Count += it.count
			if !named[it.named] && len(loss.Names) < mostNames {
				loss.Names = append(loss.Names, it.name)
			}
			named[it.named] = true
		}
		loss.NameCount = len(named)
		if loss.Count > 0 {
			losses = append(losses, loss)
		}
	}
	return losses
}
