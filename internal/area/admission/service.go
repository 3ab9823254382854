package admission

import (
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/dnsproof"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of the settings. Those of a domain have its domainID, and those of a link its linkID.
var (
	// SettingsChanged has the fields that changed.
	SettingsChanged = store.DefineEvent("admission.changed", store.ChangesRules)
	// ListChanged has how many addresses were added or removed.
	ListChanged     = store.DefineEvent("admission.list_changed", store.ChangesRules)
	DomainSaved     = store.DefineEvent("domain.saved", store.ChangesRules)
	DomainRemoved   = store.DefineEvent("domain.removed", store.ChangesRules)
	DomainVerified  = store.DefineEvent("domain.verified", store.ChangesRules)
	DomainLapsed    = store.DefineEvent("domain.lapsed", store.ChangesRules)
	LinkCreated     = store.DefineEvent("link.created", store.ChangesNothing)
	LinkRevoked     = store.DefineEvent("link.revoked", store.ChangesNothing)
	LinkUsed        = store.DefineEvent("link.used", store.ChangesNothing)
	TemplateSaved   = store.DefineEvent("link.template_saved", store.ChangesNothing)
	TemplateDeleted = store.DefineEvent("link.template_deleted", store.ChangesNothing)
)

// The events of a membership's times. Their subject is the member.
var (
	Extended = store.DefineEvent("member.extended", store.ChangesSubject)
	// Rescheduled follows a change of the cleanup rules.
	Rescheduled = membership.Rescheduled
	// Visited is recorded only while a cleanup rule asks about inactivity.
	Visited = store.DefineEvent("member.visited", store.ChangesSubject)
	// Warned has what is to end (MEMBERSHIP, WRITE_ACCESS or ROLE), and endsAt.
	Warned     = store.DefineEvent("member.warned", store.ChangesNothing)
	Restricted = store.DefineEvent("member.restricted", store.ChangesSubject)
	ReviewDue  = store.DefineEvent("member.review_due", store.ChangesNothing)
)

// Parts are what the service builds on.
type Parts struct {
	Writer      *write.Writer
	Memberships *membership.Service
	Outbox      *outbox.Outbox
	Resolver    *dnsproof.Resolver
	PublicURL   string
}

// A Service manages admission.
type Service struct {
	Parts
	// TellOfOrphans is told how many links of a community have newly been orphaned. It is set at start-up.
	TellOfOrphans func(tx *write.Tx, community store.ID, count int64) error

	// parsing is a semaphore, with one slot for each file that may be read at once.
	parsing chan struct{}
	visits  unsavedVisits
}

// New returns the service.
func New(parts Parts) *Service {
	return &Service{Parts: parts, parsing: make(chan struct{}, maxParses)}
}

// standingIn returns a contributor's standing in a community, whether or not the caller may see it.
func standingIn(v *engine.View, contributor, community store.ID) (*decide.Standing, error) {
	place, err := v.Facts.Place(community)
	if err != nil {
		return nil, err
	}
	return decide.Ask(v).About(contributor).At(place).Standing()
}
