package app

import "time"

// sweepInterval is how late the event of an expiry may be. The expiry itself is never late.
const sweepInterval = time.Second

func (a *App) scheduleChores() error {
	a.Jobs.Every(sweepInterval, "save visits", a.Admission.SaveVisits)
	a.Jobs.Every(sweepInterval, "save tokens' uses", a.Identity.SaveTokenUses)
	a.Jobs.Every(sweepInterval, "expire memberships", a.Memberships.Sweep)
	a.Jobs.Every(sweepInterval, "expire roles", a.Roles.Sweep)
	a.Jobs.Every(sweepInterval, "expire requests", a.Requests.Sweep)
	a.Jobs.Every(sweepInterval, "expire policies", a.Policies.Sweep)
	a.Jobs.Every(sweepInterval, "expire passes", a.Passes.Sweep)
	a.Jobs.Every(sweepInterval, "read payments", a.Payments.QueueDue)
	a.Jobs.Every(sweepInterval, "enrol by domain", a.Admission.Enrol)
	a.Jobs.Every(sweepInterval, "give and end groups' passes", a.Directory.Carry)
	a.Jobs.Every(sweepInterval, "end memberships with organizations", a.Memberships.ReviewOrganizations)
	a.Jobs.Every(sweepInterval, "save companies' attempts", a.Attempts.Save)
	a.Jobs.Every(sweepInterval, "apply cleanup rules", a.Admission.Reschedule)
	a.Jobs.Every(sweepInterval, "warn of expiries", a.Admission.Remind)
	a.Jobs.Every(sweepInterval, "review bots' rooms", a.Bots.Review)
	a.Jobs.Every(time.Minute, "check domain proofs", a.Admission.CheckProofs)
	a.Jobs.Every(time.Minute, "check wallets", a.Wallets.QueueDue)
	a.Jobs.Every(time.Hour, "prune payments", a.Payments.Prune)
	a.Jobs.Every(time.Hour, "seal secrets", a.Reseal)
	a.Jobs.Every(10*time.Minute, "tell of orphaned links", a.Admission.ReviewLinks)
	a.Jobs.Every(time.Minute, "tell of paused webhooks", a.Webhooks.ReviewAll)
	a.Jobs.Every(time.Hour, "forget deleted users' external IDs", a.Webhooks.ForgetExternalIDs)
	a.Jobs.Every(10*time.Minute, "prune the receipts of retries", a.Writer.PruneReceipts)
	a.Jobs.Every(time.Hour, "prune bots' events", a.Bots.Prune)
	a.Jobs.Every(10*time.Minute, "delete expired links and sign-ins", a.SignIn.Sweep)
	a.Jobs.Every(10*time.Minute, "end sign-ins that no longer stand", a.Connections.Sweep)
	a.Jobs.Every(time.Hour, "prune companies' attempts", a.Attempts.Prune)
	a.Jobs.Every(sweepInterval, "clear what is deleted", a.clearDeleted)
	return a.scheduleRetention()
}
