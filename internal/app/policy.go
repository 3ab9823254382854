package app

import "github.com/kith-server/kith/internal/area/roles"

// Policy is the part of App for policies and bans, which App.Roles serves.
type Policy struct{}

func (a *App) wirePolicy() error {
	a.Identity.OnDelete(roles.EraseUser)
	a.Identity.Follow(roles.BanFollower())
	a.Jobs.Every(sweepInterval, "expire policies", a.Roles.SweepPolicies)
	return nil
}
