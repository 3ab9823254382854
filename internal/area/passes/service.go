// Package passes keeps the types of pass and the passes. A pass says that an outside fact holds
// of a contributor until some time. Package verdict judges by them, and package membership
// makes what came by one last as long as it does.
//
// Start at [Save], through which every pass is issued, renewed and ended. manual.go is the source
// that people and service accounts call. Packages payments, wallets and directory are the others.
package passes

import (
	"context"

	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of a type. Each has its passTypeID.
var (
	TypeCreated = store.DefineEvent("pass_type.created", store.ChangesRules)
	TypeUpdated = store.DefineEvent("pass_type.updated", store.ChangesRules)
	TypeDeleted = store.DefineEvent("pass_type.deleted", store.ChangesRules)
)

// The events of a pass. Each has the passID, the passTypeID and expiresAt. The subject
// is the holder, unless that would tell whose an address is. The Aside is the *store.Pass.
var (
	Issued = store.DefineEvent("pass.issued", store.ChangesSubject)
	// Renewed says that its end, or its expected renewal, has changed.
	Renewed = store.DefineEvent("pass.renewed", store.ChangesSubject)
	Ended   = store.DefineEvent("pass.ended", store.ChangesSubject)
	// changedUnseen tells the cache of a holder whom the other event does not name.
	changedUnseen = store.DefineEvent("user.passes_changed", store.ChangesSubject)
)

// Queue has the jobs in which sources ask outside, so that a slow answer holds up no mail.
const (
	Queue        = "passes"
	queueWorkers = 8
)

// A Source is what a type needs of whatever issues its passes. That itself calls Save.
type Source interface {
	// Require refuses a source that cannot be used in a tree at present, and says what is missing.
	Require(v *engine.View, root store.ID) error
	// Terms checks a new type's own settings. It runs under no lock and with a time limit, and may ask outside.
	Terms(ctx context.Context, root store.ID, in TypeInput) (store.PassTerms, error)
}

// A Binder is a Source that has more to check, and to store, in the write that makes a type.
type Binder interface {
	Bind(tx *write.Tx, t *store.PassType, in TypeInput) error
}

// A Service manages passes and their types.
type Service struct {
	// Sources and GuardDeletion are set at start-up. The guard may refuse to have a type deleted.
	Sources       map[store.PassSource]Source
	GuardDeletion func(*write.Tx, *store.PassType) error

	writer *write.Writer
}

// New returns the service, with the manual source alone.
func New(writer *write.Writer, runner *jobs.Runner) (*Service, error) {
	return &Service{writer: writer, Sources: map[store.PassSource]Source{store.Manual: manual{}}}, runner.AddQueue(Queue, queueWorkers)
}
