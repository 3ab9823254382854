package app

import (
	"fmt"
	"time"

	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/base/dnsproof"
)

// AdmittingConfig is the flags of admission.
type AdmittingConfig struct {
	DNSResolver string `name:"dns-resolver" placeholder:"HOST:PORT" help:"The DNS server to ask for the records that prove domains. Defaults to the system's."`
}

// Admitting is the part of App for admission.
type Admitting struct{ Admission *admission.Service }

func (a *App) wireAdmitting() error {
	resolver, err := dnsproof.New(a.Config.DNSResolver)
	if err != nil {
		return fmt.Errorf("check --dns-resolver: %w", err)
	}
	a.Admission = admission.New(admission.Parts{
		Engine: a.Engine, Users: a.Identity, Memberships: a.Memberships,
		Feed: a.Feed, Outbox: a.Outbox, Resolver: resolver, PublicURL: a.Config.PublicURL,
	})
	a.Admission.FollowRestrictions()
	a.Roles.GuardDeletion(admission.GuardRole)
	a.Engine.React(admission.NoteActivity, posts.Created)
	a.Jobs.Every(sweepInterval, "enrol by domain", a.Admission.Enrol)
	a.Jobs.Every(sweepInterval, "apply cleanup rules", a.Admission.Reschedule)
	a.Jobs.Every(sweepInterval, "warn of expiries", a.Admission.Remind)
	a.Jobs.Every(time.Minute, "check domain proofs", a.Admission.CheckProofs)
	a.Jobs.Every(10*time.Minute, "tell of orphaned links", a.Admission.ReviewLinks)
	return nil
}
